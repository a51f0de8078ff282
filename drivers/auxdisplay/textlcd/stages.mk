# SPDX-License-Identifier: GPL-2.0
# The stages that do no I/O and take no lock. The tests compile them again.

textlcd-dir	:= $(dir $(lastword $(MAKEFILE_LIST)))
textlcd-stages	:= charset.o command.o controller.o decoder.o escape.o font.o frame.o \
		   geometry.o glyph.o marquee.o page.o painter.o restart.o rom.o \
		   screen.o shadow.o slots.o terminal.o unicode.o

quiet_cmd_textlcd_font = GEN     $@
      cmd_textlcd_font = $(AWK) -f $(real-prereqs) >$@

$(obj)/font-table.h: $(textlcd-dir)font-table.awk $(textlcd-dir)font.txt FORCE
	$(call if_changed,textlcd_font)

$(obj)/font.o: $(obj)/font-table.h
CFLAGS_font.o	+= -I$(obj)
targets		+= font-table.h
