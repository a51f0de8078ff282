/* SPDX-License-Identifier: GPL-2.0 */
/* What the pure stages use of the kernel, for a build on the host. */
#ifndef TEXTLCD_FUZZ_KERNEL_H
#define TEXTLCD_FUZZ_KERNEL_H

#include <ctype.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <asm-generic/errno.h>

#define u8	uint8_t
#define s8	int8_t
#define u16	uint16_t
#define s16	int16_t
#define u32	uint32_t
#define u64	uint64_t
#define s64	int64_t
#define ktime_t	int64_t

#define KERNEL_VERSION(a, b, c)	((a) << 16 | (b) << 8 | (c))
#define LINUX_VERSION_CODE	KERNEL_VERSION(6, 18, 0)
#define NSEC_PER_MSEC		1000000L
#define NSEC_PER_SEC		1000000000L
#define KTIME_MAX		INT64_MAX
#define noinline
#define dev_dbg(...)
#define dev_warn(...)
#define static_assert(holds)	extern char asserted[(holds) ? 1 : -1]

#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define BITS_PER_TYPE(type)	(8 * sizeof(type))
#define GENMASK(high, low)	(BIT((high) + 1) - BIT(low))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define container_of(p, type, member) ((type *)((char *)(p) - offsetof(type, member)))
#define DIV_ROUND_UP(a, b)	div_round_up(a, b)
#define DIV_ROUND_UP_ULL(a, b)	div_round_up(a, b)
#define ktime_get()		0
#define ktime_add_ns(t, ns)	((t) + (ns))
#define ktime_add_ms(t, ms)	((t) + (ms) * NSEC_PER_MSEC)
#define ktime_sub_ns(t, ns)	((t) - (ns))
#define ktime_sub(a, b)		((a) - (b))
#define ktime_after(a, b)	((a) > (b))

static inline u64 div_round_up(u64 a, u64 b)
{
	return (a + b - 1) / b;
}

/* Every value that the stages compare fits in here, signed or not. */
static inline int64_t min(int64_t a, int64_t b)
{
	return a < b ? a : b;
}

static inline int64_t max(int64_t a, int64_t b)
{
	return a > b ? a : b;
}

#define max3(a, b, c)			max(max(a, b), c)
#define clamp(x, low, high)		min(max(x, low), high)
#define min_t(type, a, b)		min((type)(a), (type)(b))
#define max_t(type, a, b)		max((type)(a), (type)(b))
#define clamp_t(type, x, low, high)	clamp((type)(x), (type)(low), (type)(high))

/* A byte for each bit, so that the sanitizer sees an index that is one too large */
#define DECLARE_BITMAP(name, bits)	bool name[bits]
#define test_bit(bit, map)		((map)[bit])
#define __set_bit(bit, map)		((map)[bit] = true)
#define __clear_bit(bit, map)		((map)[bit] = false)
#define __change_bit(bit, map)		((map)[bit] ^= true)
#define bitmap_zero(map, bits)		memset(map, 0, bits)
#define bitmap_fill(map, bits)		memset(map, 1, bits)
#define bitmap_copy(to, map, bits)	memcpy(to, map, bits)
#define bitmap_empty(map, bits)		(!memchr(map, 1, bits))
#define bitmap_set(map, from, bits)	memset((map) + (from), 1, bits)
#define ffz(word)			__builtin_ctzl(~(word))
#define find_next_bit(map, bits, from)	find_bit(map, bits, from, true)
#define find_next_zero_bit(map, bits, from) find_bit(map, bits, from, false)
#define for_each_set_bitrange(from, to, map, bits) \
	for ((to) = 0; next_range(&(from), &(to), map, bits, true);)
#define for_each_clear_bitrange(from, to, map, bits) \
	for ((to) = 0; next_range(&(from), &(to), map, bits, false);)
#define for_each_set_bit(bit, map, bits) \
	for (unsigned int from = 0; next_bit(&(bit), &from, map, bits, true);)
#define for_each_clear_bit(bit, map, bits) \
	for (unsigned int from = 0; next_bit(&(bit), &from, map, bits, false);)

struct list_head {
	struct list_head *next, *prev;
};

#define list_empty(head)	((head)->next == (head))
#define list_entry_after(at, pos, member) container_of((at)->next, typeof(*(pos)), member)
#define list_for_each_entry(pos, head, member) \
	for (pos = list_entry_after(head, pos, member); &pos->member != (head); \
	     pos = list_entry_after(&pos->member, pos, member))
#define list_for_each_entry_safe(pos, following, head, member) \
	for (pos = list_entry_after(head, pos, member); \
	     &pos->member != (head) && (following = list_entry_after(&pos->member, pos, member)); \
	     pos = following)

#define INIT_LIST_HEAD(head)	(*(head) = (struct list_head) { head, head })
void list_add(struct list_head *node, struct list_head *head);
void list_del_init(struct list_head *node);

unsigned int find_bit(const bool *map, unsigned int bits, unsigned int from, bool value);
bool next_range(unsigned int *from, unsigned int *to, const bool *map, unsigned int bits,
		bool value);
bool next_bit(unsigned int *bit, unsigned int *from, const bool *map, unsigned int bits,
	      bool value);
void memset16(u16 *to, u16 value, size_t count);
size_t str_has_prefix(const char *text, const char *prefix);
const char *skip_spaces(const char *text);
u32 jhash(const void *key, u32 length, u32 seed);
u32 jhash_2words(u32 a, u32 b, u32 seed);
int hex_to_bin(unsigned char c);
int kstrtou8(const char *text, unsigned int base, u8 *result);
int utf8_to_utf32(const u8 *bytes, int count, u32 *ch);
int utf32_to_utf8(u32 ch, u8 *bytes, int room);

#endif /* TEXTLCD_FUZZ_KERNEL_H */
