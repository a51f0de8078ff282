# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_TEXTLCD)		+= textlcd.o
obj-$(CONFIG_TEXTLCD_GPIO)	+= textlcd-gpio.o
obj-$(CONFIG_TEXTLCD_I2C)	+= textlcd-i2c.o

include $(dir $(lastword $(MAKEFILE_LIST)))stages.mk

textlcd-y	:= $(textlcd-stages) backlight.o chardev.o config.o core.o debugfs.o \
		   display.o link.o power.o sysfs.o wait.o
textlcd-gpio-y	:= gpio.o
textlcd-i2c-y	:= i2c.o i2c-backpack.o i2c-native.o i2c-port.o

# The driver spends its time asleep, so size is worth more than the last cycle.
ccflags-y	+= -Os
