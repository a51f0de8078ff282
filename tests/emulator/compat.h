/* SPDX-License-Identifier: GPL-2.0 */
/* All of the emulator's code that depends on the kernel's version */
#ifndef EMU_COMPAT_H
#define EMU_COMPAT_H

#include <linux/version.h>

/* bin2hex() */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 4, 0)
#include <linux/hex.h>
#else
#include <linux/kernel.h>
#endif

/* What a GPIO chip's set() and set_multiple() return */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define emu_set_result	int
#else
#define emu_set_result	void
#endif

#endif
