// SPDX-License-Identifier: GPL-2.0
/* The kernel's helpers, on top of the C library. */

#include <limits.h>
#include <uchar.h>
#include <linux/textlcd.h>

#include "kernel.h"

void list_add(struct list_head *node, struct list_head *head)
{
	*node = (struct list_head) { .next = head->next, .prev = head };
	node->next->prev = node;
	head->next = node;
}

void list_del_init(struct list_head *node)
{
	node->prev->next = node->next;
	node->next->prev = node->prev;
	INIT_LIST_HEAD(node);
}

unsigned int find_bit(const bool *map, unsigned int bits, unsigned int from, bool value)
{
	const bool *found = from < bits ? memchr(map + from, value, bits - from) : NULL;

	return found ? found - map : bits;
}

bool next_range(unsigned int *from, unsigned int *to, const bool *map, unsigned int bits,
		bool value)
{
	*from = find_bit(map, bits, *to, value);
	*to = find_bit(map, bits, *from, !value);
	return *from < bits;
}

bool next_bit(unsigned int *bit, unsigned int *from, const bool *map, unsigned int bits,
	      bool value)
{
	*bit = find_bit(map, bits, *from, value);
	*from = *bit + 1;
	return *bit < bits;
}

void memset16(u16 *to, u16 value, size_t count)
{
	while (count--)
		*to++ = value;
}

size_t str_has_prefix(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) ? 0 : strlen(prefix);
}

const char *skip_spaces(const char *text)
{
	return text + strspn(text, " \t\n\v\f\r\xa0");
}

/* Not the kernel's values, but any hash that mixes well will do. */
u32 jhash_2words(u32 a, u32 b, u32 seed)
{
	u64 hash = (((u64)seed << 32 | a) + 1) * 0x9e3779b97f4a7c15;

	return (hash ^ hash >> 29 ^ b) * 0x9e3779b97f4a7c15 >> 32;
}

u32 jhash(const void *key, u32 length, u32 seed)
{
	const u8 *bytes = key;

	for (seed = jhash_2words(length, 0, seed); length; length--)
		seed = jhash_2words(*bytes++, 0, seed);
	return seed;
}

int hex_to_bin(unsigned char c)
{
	return !isxdigit(c) ? -1 : isdigit(c) ? c - '0' : tolower(c) - 'a' + 10;
}

int kstrtou8(const char *text, unsigned int base, u8 *result)
{
	char *end;
	unsigned long value = strtoul(text, &end, base);

	*result = value;
	if (!isxdigit((u8)text[*text == '+']) || end == text || *end || value > 255)
		return -EINVAL;
	return 0;
}

/* These two need a UTF-8 locale. */
int utf8_to_utf32(const u8 *bytes, int count, u32 *ch)
{
	mbstate_t state = {};
	size_t used = mbrtoc32(ch, (const char *)bytes, count, &state);

	return used <= count && *ch <= 0x10ffff ? max(used, 1) : -1;
}

int utf32_to_utf8(u32 ch, u8 *bytes, int room)
{
	char text[MB_LEN_MAX];
	mbstate_t state = {};
	size_t count = c32rtomb(text, ch, &state);

	if (count > room)
		return -1;
	memcpy(bytes, text, count);
	return count;
}

/* For wait.c, which is not built: the mock bus keeps its own time. */
void textlcd_bus_busy(struct textlcd_bus *bus, u32 ns)
{
	bus->ready = ktime_add_ns(ktime_get(), ns);
}
