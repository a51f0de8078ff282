# SPDX-License-Identifier: GPL-2.0
# Stands in for a kernel's build. Its modules hold no code, but all that depmod and modinfo read,
# and a sum of the source that they were "built" from.

modules: $(foreach name,textlcd textlcd-gpio textlcd-i2c textlcd-spi,\
	$(M)/drivers/auxdisplay/textlcd/$(name).ko)

name = $(subst -,_,$(basename $(@F)))

%.ko:
	printf '%s\n' '.section .modinfo' '.asciz "license=GPL"' '.asciz "alias=test:$(name)"' \
		".asciz \"version=$$(cat $(M)/dkms.conf 2>/dev/null | cksum | tr -d ' ')\"" \
		'.section __ksymtab_strings' '.asciz "$(name)_symbol"' | as -o $@
