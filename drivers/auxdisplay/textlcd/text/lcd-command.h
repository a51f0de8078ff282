/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LCD_COMMAND_H
#define TEXTLCD_LCD_COMMAND_H

#include "stream.h"

enum textlcd_effect textlcd_lcd_command_run(struct textlcd_terminal *term);

#endif /* TEXTLCD_LCD_COMMAND_H */
