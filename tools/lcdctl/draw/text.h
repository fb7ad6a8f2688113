/* SPDX-License-Identifier: GPL-2.0 */
/* Users' text as Unicode, whatever the locale. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include <wchar.h>

/* The character that shows a ROM code or a glyph slot. */
#define RAW_CODE(code)	(0xf000 + (code))

/**
 * text_from_file() - read a file in UTF-8, UTF-16 or Windows-1252
 * @path: the file; NULL or "-" for standard input
 *
 * Return: its text, to be freed, with '\n' for each kind of line ending.
 */
wchar_t *text_from_file(const char *path);

/**
 * text_from_arg() - read an argument in UTF-8 or Windows-1252
 * @arg: the argument
 *
 * Return: its text, to be freed, with nothing in it that moves the cursor or
 * starts an escape sequence.
 */
wchar_t *text_from_arg(const char *arg);

/**
 * text_cells() - measure a character
 * @ch: a character from text_from_arg()
 *
 * Return: the cells that the driver gives it: 0 to 3.
 */
unsigned int text_cells(wchar_t ch);

#endif /* LCDCTL_TEXT_H */
