// SPDX-License-Identifier: GPL-2.0
/* Command-line arguments. */
#include <ctype.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "args.h"

#define BLANKS	" \t\r\n"

char *arg_tidy(const char *arg)
{
	char *word = strdup(arg + strspn(arg, BLANKS));
	size_t len;

	if (!word)
		err(EXIT_FAILURE, NULL);
	for (len = strlen(word); len && strchr(BLANKS, word[len - 1]); len--)
		word[len - 1] = '\0';
	while (len--)
		word[len] = tolower((unsigned char)word[len]);
	return word;
}

unsigned int arg_number(const char *arg, const char *name, unsigned int min, unsigned int max)
{
	char *end;
	long value = strtol(arg, &end, 10);

	if (end == arg || *end || value < (long)min || value > (long)max)
		errx(EXIT_USAGE, "%s must be from %u to %u, not '%s'", name, min, max, arg);
	return value;
}

unsigned int arg_percent(const char *arg, unsigned int whole)
{
	char *end;
	double value = strtod(arg, &end);

	/* Written so that it refuses "nan" too. */
	if (end == arg || (*end && strcmp(end, "%")) || !(value >= 0 && value <= 100))
		errx(EXIT_USAGE, "PERCENT must be from 0 to 100, not '%s'", arg);
	return value * whole / 100 + 0.5;
}

struct position arg_position(struct lcd *lcd, char **args)
{
	struct position at;

	at.row = arg_number(args[0], "ROW", 0, lcd->info.rows - 1);
	at.column = arg_number(args[1], "COLUMN", 0, lcd->info.columns - 1);
	return at;
}

unsigned int arg_choice(const char *arg, const char *const *words)
{
	for (unsigned int i = 0; words[i]; i++)
		if (!strcmp(arg, words[i]))
			return i;

	fprintf(stderr, "lcdctl: '%s' is not one of:", arg);
	while (*words)
		fprintf(stderr, " %s", *words++);
	fputc('\n', stderr);
	exit(EXIT_USAGE);
}
