/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The one table of compatibles. It is a macro because each bus module needs a
 * copy of its own, from which the build makes the aliases that load the module.
 * Every bus takes every entry, so that a wrong pairing gets an explanation.
 */
#ifndef TEXTLCD_COMPATIBLES_H
#define TEXTLCD_COMPATIBLES_H

/* For a part that &enum textlcd_chip does not name */
#define TEXTLCD_NO_CHIP		(-1)

/* Vendor, part, the part's &struct textlcd_controller, and its &enum textlcd_chip */
#define TEXTLCD_COMPATIBLES(entry) \
	entry("hit", "hd44780", textlcd_hd44780, TEXTLCD_HD44780) \
	entry("hit", "hd44780u", textlcd_hd44780, TEXTLCD_NO_CHIP) \
	entry("samsung", "ks0066", textlcd_ks0066, TEXTLCD_KS0066) \
	entry("samsung", "ks0072", textlcd_ks0072, TEXTLCD_KS0072) \
	entry("sitronix", "st7032", textlcd_st7032, TEXTLCD_ST7032) \
	entry("sitronix", "st7036", textlcd_st7036, TEXTLCD_NO_CHIP) \
	entry("winstar", "ws0010", textlcd_ws0010, TEXTLCD_NO_CHIP) \
	entry("wxicore", "aip31068", textlcd_aip31068, TEXTLCD_NO_CHIP)

/* What an entry can be made into. The data of a &struct of_device_id is the part. */
#define TEXTLCD_OF_ID(vendor, part, ...)	{ .compatible = vendor "," part, .data = part },
#define TEXTLCD_BUS_ID(vendor, part, ...)	{ .name = part },
#define TEXTLCD_PART(vendor, part, ctrl, chip)	{ part, &(ctrl), chip },
#define TEXTLCD_DECLARE(vendor, part, ctrl, chip) extern const struct textlcd_controller ctrl;

#endif /* TEXTLCD_COMPATIBLES_H */
