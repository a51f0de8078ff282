/* SPDX-License-Identifier: GPL-2.0 */
/* The other forms in which a letter is still read as itself. */
#ifndef TEXTLCD_FORMS_H
#define TEXTLCD_FORMS_H

#include <linux/types.h>

#define TEXTLCD_FORMS		3

/* Latin, Greek and Cyrillic end here. From here on, only a bar has another form. */
#define TEXTLCD_LETTERS_END	0x500

u16 textlcd_other_case(u16 ch);
u16 textlcd_unaccented(u16 ch);
unsigned int textlcd_letter_forms(u16 ch, u16 forms[TEXTLCD_FORMS]);

#endif /* TEXTLCD_FORMS_H */
