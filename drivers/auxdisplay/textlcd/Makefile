# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_TEXTLCD)		+= textlcd.o
obj-$(CONFIG_TEXTLCD_GPIO)	+= textlcd-gpio.o
obj-$(CONFIG_TEXTLCD_I2C)	+= textlcd-i2c.o
obj-$(CONFIG_TEXTLCD_SPI)	+= textlcd-spi.o

textlcd-y := background.o chardev.o checkup.o core.o debugfs.o display.o ignored.o led.o link.o
textlcd-y += power.o properties.o schedule.o snapshot.o supply.o sysfs.o transfer.o wait.o

textlcd-y += text/alert.o text/ansi.o text/cursor.o text/decoder.o text/edit.o text/escape.o
textlcd-y += text/field.o text/glyph-parser.o text/hold.o text/lcd-command.o text/marquee.o
textlcd-y += text/page.o text/print.o text/readback.o text/repeat.o text/resend.o text/row.o
textlcd-y += text/screen.o text/spill.o text/stream.o text/terminal.o text/view.o

textlcd-y += charset/bars.o charset/compose.o charset/cp1252.o charset/demand.o
textlcd-y += charset/fallback.o charset/font.o charset/forms.o charset/lookalike.o
textlcd-y += charset/plain.o charset/rom.o charset/slots.o charset/unicode.o charset/variants.o

textlcd-y += paint/ddram.o paint/frame.o paint/painter.o paint/repair.o paint/shadow.o

textlcd-y += controllers/batch.o controllers/controller.o controllers/geometry.o
textlcd-y += controllers/hd44780.o controllers/sitronix.o controllers/ws0010.o

textlcd-y += light/backlight.o light/find.o light/leds.o

textlcd-tests := events.o fixture.o kunit-fixture.o mock-bus.o model.o reference.o
textlcd-tests += oracle.o oracle-slots.o
textlcd-tests += alert-test.o editing-test.o glyph-test.o hold-test.o field-test.o
textlcd-tests += long-line-test.o marquee-test.o spill-test.o terminal-test.o
textlcd-tests += charset-test.o sharing-test.o slots-test.o
textlcd-tests += controller-test.o painter-test.o probe-test.o property-test.o
textlcd-$(CONFIG_TEXTLCD_KUNIT_TEST) += $(addprefix tests/,$(textlcd-tests))

textlcd-gpio-y := bus/gpio.o bus/gpio-strobe.o
textlcd-i2c-y := bus/expander.o bus/i2c.o bus/i2c-buttons.o bus/i2c-light.o bus/i2c-mcp230xx.o
textlcd-i2c-y += bus/i2c-names.o bus/i2c-native.o bus/i2c-pcf8574.o bus/i2c-port.o
textlcd-spi-y := bus/spi.o

quiet_cmd_textlcd_font = GEN     $@
      cmd_textlcd_font = $(AWK) -f $(real-prereqs) >$@

$(obj)/charset/font-table.h: $(src)/charset/font-table.awk $(src)/charset/font.txt FORCE
	$(call if_changed,textlcd_font)

$(obj)/charset/font.o: $(obj)/charset/font-table.h
CFLAGS_charset/font.o += -I$(obj)/charset
targets += charset/font-table.h
