// SPDX-License-Identifier: GPL-2.0
/*
 * Users' text as Unicode. iconv() and mbrtowc() would need locale files and
 * modules that an initramfs or a static build does not have.
 */
#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "text.h"

#define MAX_FILE_SIZE	(1024 * 1024)
#define JOINER		0x200d
#define BYTE_ORDER_MARK	0xfeff

enum encoding { UTF8, UTF16_LE, UTF16_BE };

struct input {
	const unsigned char *next;
	const unsigned char *end;
	enum encoding encoding;
};

/* Bytes 0x80 to 0x9f; the rest are as in Unicode. */
static const wchar_t windows_1252[] = {
	0x20ac, 0x003f, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x003f, 0x017d, 0x003f,
	0x003f, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x003f, 0x017e, 0x0178,
};

static bool is_surrogate(wchar_t ch)
{
	return ch >= 0xd800 && ch <= 0xdfff;
}

/* Like the driver, take a byte that is not UTF-8 for Windows-1252. */
static wchar_t next_utf8(struct input *in)
{
	static const wchar_t least[] = { 0x80, 0x80, 0x800, 0x10000 };
	unsigned char lead = *in->next++;
	int more = (lead >= 0xc0) + (lead >= 0xe0) + (lead >= 0xf0);
	wchar_t ch = lead & (0x3f >> more);
	int i;

	for (i = 0; i < more && i < in->end - in->next && (in->next[i] & 0xc0) == 0x80; i++)
		ch = ch << 6 | (in->next[i] & 0x3f);

	if (i == more && lead < 0xf8 && ch >= least[more] && ch <= 0x10ffff && !is_surrogate(ch)) {
		in->next += more;
		return ch;
	}
	return lead >= 0x80 && lead < 0xa0 ? windows_1252[lead - 0x80] : lead;
}

static wchar_t peek_utf16(const struct input *in)
{
	bool big = in->encoding == UTF16_BE;

	return in->end - in->next < 2 ? '?' : in->next[!big] << 8 | in->next[big];
}

static wchar_t next_utf16(struct input *in)
{
	wchar_t ch = peek_utf16(in), low;

	in->next += in->end - in->next < 2 ? 1 : 2;
	low = peek_utf16(in);
	if ((ch & 0xfc00) != 0xd800 || (low & 0xfc00) != 0xdc00)
		return is_surrogate(ch) ? L'?' : ch;

	in->next += 2;
	return 0x10000 + ((ch & 0x3ff) << 10 | (low & 0x3ff));
}

/* Return: the text, or NULL if there is a NUL in it. */
static wchar_t *decode(const void *bytes, size_t size, enum encoding encoding)
{
	struct input in = { bytes, (const unsigned char *)bytes + size, encoding };
	wchar_t *text = calloc(size + 1, sizeof(*text));
	wchar_t *out = text, previous = 0;

	if (!text)
		err(EXIT_FAILURE, NULL);

	while (in.next < in.end) {
		wchar_t ch = encoding == UTF8 ? next_utf8(&in) : next_utf16(&in);

		if (!ch) {
			free(text);
			return NULL;
		}
		if (ch != BYTE_ORDER_MARK && !(ch == '\n' && previous == '\r'))
			*out++ = ch == '\r' ? '\n' : ch;
		previous = ch;
	}
	return text;
}

static enum encoding detect(const unsigned char *bytes, size_t size)
{
	if (size >= 2 && !memcmp(bytes, "\xff\xfe", 2))
		return UTF16_LE;
	if (size >= 2 && !memcmp(bytes, "\xfe\xff", 2))
		return UTF16_BE;

	/* Without a mark, two Latin letters give it away by their zero halves. */
	if (size >= 4 && !bytes[1] && !bytes[3])
		return UTF16_LE;
	if (size >= 4 && !bytes[0] && !bytes[2])
		return UTF16_BE;
	return UTF8;
}

wchar_t *text_from_file(const char *path)
{
	static unsigned char bytes[MAX_FILE_SIZE + 1];
	bool named = path && strcmp(path, "-");
	FILE *file = named ? fopen(path, "r") : stdin;
	const char *name = named ? path : "standard input";
	wchar_t *text;
	size_t size;

	if (!file)
		err(EXIT_FAILURE, "%s", name);
	size = fread(bytes, 1, sizeof(bytes), file);
	if (ferror(file))
		err(EXIT_FAILURE, "%s", name);
	fclose(file);
	if (size > MAX_FILE_SIZE)
		errx(EXIT_FAILURE, "%s: larger than 1 MiB; choose a part with head or tail", name);

	text = decode(bytes, size, detect(bytes, size));
	if (!text)
		errx(EXIT_FAILURE, "%s: not text; save it as UTF-8", name);
	return text;
}

/* The driver gives these no cell, and puts none of them on a letter. */
static bool is_invisible(wchar_t ch)
{
	static const wchar_t ranges[][2] = {
		{ 0x00ad, 0x00ad }, { 0x0483, 0x0489 }, { 0x061c, 0x061c }, { 0x1ab0, 0x1aff },
		{ 0x1dc0, 0x1dff }, { 0x200b, 0x200f }, { 0x202a, 0x202e }, { 0x2060, 0x206f },
		{ 0x20d0, 0x20ff }, { 0xfe00, 0xfe0f }, { 0xfe20, 0xfe2f }, { 0x1f3fb, 0x1f3ff },
		{ 0xe0000, 0xe01ef },
	};

	for (size_t i = 0; i < sizeof(ranges) / sizeof(*ranges); i++)
		if (ch >= ranges[i][0] && ch <= ranges[i][1])
			return true;
	return false;
}

static bool is_emoji(wchar_t ch)
{
	return (ch >= 0x2190 && ch <= 0x2bff) || (ch >= 0x1f300 && ch <= 0x1faff);
}

wchar_t *text_from_arg(const char *arg)
{
	wchar_t *text = decode(arg, strlen(arg), UTF8);
	wchar_t *out = text;

	for (const wchar_t *in = text; *in; in++) {
		/* Of emoji that are joined into one, the first stands for all. */
		if (*in == JOINER && out > text && is_emoji(out[-1]) && is_emoji(in[1]))
			in++;
		else if (*in < 8)
			*out++ = RAW_CODE(*in);
		else if (*in == '\t' || *in == '\n')
			*out++ = ' ';
		else if (*in < ' ' || (*in >= 0x7f && *in < 0xa0))
			*out++ = '?';
		else if (!is_invisible(*in) && (out > text || text_cells(*in)))
			*out++ = *in;
	}
	*out = 0;
	return text;
}

unsigned int text_cells(wchar_t ch)
{
	if (ch >= 0x300 && ch <= 0x36f)
		return 0;
	if (wcschr(L"ﬃﬄ", ch))
		return 3;
	if (wcschr(L"ﬀﬁﬂﬅﬆǄǅǆǇǈǉǊǋǌǱǲǳ", ch))
		return 2;
	/* The ROM draws a kana's voicing mark in a cell of its own. */
	if (wcschr(L"がぎぐげござじずぜぞだぢづでどゞ", ch) ||
	    wcschr(L"ばびぶべぼぱぴぷぺぽゔ", ch) ||
	    wcschr(L"ガギグゲゴザジズゼゾダヂヅデドヾ", ch) ||
	    wcschr(L"バビブベボパピプペポヴヷヸヹヺ", ch))
		return 2;
	return 1;
}
