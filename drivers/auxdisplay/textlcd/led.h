/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LED_H
#define TEXTLCD_LED_H

struct textlcd;

int textlcd_led_register(struct textlcd *lcd);
void textlcd_led_unregister(struct textlcd *lcd);

#endif /* TEXTLCD_LED_H */
