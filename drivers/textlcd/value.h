/* SPDX-License-Identifier: GPL-2.0 */
/* Values as people give them, in sysfs or in a node. */
#ifndef TEXTLCD_VALUE_H
#define TEXTLCD_VALUE_H

#include <linux/types.h>

#define TEXTLCD_WORD_SIZE	32

struct device;

/**
 * textlcd_word() - tidy a value that may be in any case, with blanks or CR LF around
 * @word: receives it, in lower case and bare; empty if it is too long
 * @text: the value as given
 *
 * Return: @word.
 */
const char *textlcd_word(char word[TEXTLCD_WORD_SIZE], const char *text);

/**
 * textlcd_match_word() - find a value among keywords
 * @names: the keywords, in lower case
 * @count: how many
 * @text: the value as given
 *
 * Return: its index, or -EINVAL.
 */
int textlcd_match_word(const char *const *names, size_t count, const char *text);

/**
 * textlcd_read_number() - read an optional number from a node
 * @dev: the device being probed
 * @name: the property
 * @min: the least it may be
 * @max: the most
 * @value: left alone if the property is absent
 *
 * Return: 0, or -EINVAL after a line in the log that names the cure.
 */
int textlcd_read_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value);

#endif /* TEXTLCD_VALUE_H */
