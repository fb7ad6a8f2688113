// SPDX-License-Identifier: GPL-2.0
/* lcdctl: control a textlcd display. This file finds the command and runs it. */
#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "args.h"
#include "commands.h"

struct command {
	const char *name;
	void (*run)(struct lcd *lcd, char **args);
	int min_args;
	int max_args;
	bool reports;	/* without arguments it changes nothing */
	const char *synopsis;
	const char *summary;
};

static const struct command commands[] = {
	{ "info", cmd_info, 0, 0, true, "", "describe the display" },
	{ "print", cmd_print, 3, 3, false, "ROW COLUMN TEXT", "put text at a position" },
	{ "field", cmd_field, 4, 4, false, "ROW COLUMN WIDTH TEXT", "the same, padded to WIDTH" },
	{ "scroll", cmd_scroll, 2, 3, false, "ROW TEXT [MS]", "move a long line through a row" },
	{ "show", cmd_show, 0, 1, false, "[FILE]", "replace the screen with a file" },
	{ "clear", cmd_clear, 0, 0, false, "", "blank the screen" },
	{ "cursor", cmd_cursor, 0, 3, true, "[ROW COLUMN] [STYLE]", "off, underline, blink, both" },
	{ "glyph", cmd_glyph, 1, 2, false, "SLOT [FILE]", "define a glyph drawn with # and ." },
	{ "release", cmd_release, 1, 1, false, "SLOT|all", "give a glyph's slot back" },
	{ "hbar", cmd_hbar, 4, 4, false, "ROW COLUMN WIDTH PERCENT", "draw a horizontal bar" },
	{ "vbar", cmd_vbar, 4, 3 + TEXTLCD_MAX_COLUMNS, false, "ROW COLUMN HEIGHT PERCENT...",
	  "draw vertical bars" },
	{ "big", cmd_big, 4, 4, false, "ROW COLUMN HEIGHT DIGITS", "draw digits 2 to 4 rows high" },
	{ "contrast", cmd_contrast, 0, 1, true, "[PERCENT|manual|auto|off]", "higher is darker" },
	{ "backlight", cmd_backlight, 0, 2, true, "[PERCENT|on [SECONDS]|off]",
	  "switch or dim the light" },
	{ "rom", cmd_rom, 0, 1, false, "[CODE]", "which ROM is it? Page through it" },
	{ "pattern", cmd_pattern, 0, 1, false, "[ruler|blocks]", "show a test pattern" },
	{ "selftest", cmd_selftest, 0, 0, false, "", "check the wiring of a readable panel" },
	{ "reset", cmd_reset, 0, 0, false, "", "repaint a garbled panel" },
};

static void print_usage(void)
{
	puts("Usage: lcdctl [-d DEVICE] COMMAND [ARGUMENT...]\n");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-9s %-29s %s\n", commands[i].name, commands[i].synopsis,
		       commands[i].summary);
	printf("  %-9s %-29s %s\n", "setup", "[--help]", "find a new display, and keep it");
	printf("  %-9s %-29s %s\n", "doctor", "", "say why nothing shows");
	puts("\n  -d, --device DEVICE   the display; by default /dev/lcd, or else /dev/lcd0");
	puts("  -h, --help            show this help\n");
	puts("Rows and columns count from 0. Without an argument, cursor, contrast and");
	puts("backlight print their setting. See lcdctl(1).");
}

static const struct command *find_command(const char *name)
{
	if (!name)
		errx(EXIT_USAGE, "no command; see lcdctl --help");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];
	errx(EXIT_USAGE, "unknown command '%s'; see lcdctl --help", name);
}

/* The synopsis tells which argument is the user's own text, and must stay as it is. */
static void tidy(const struct command *command, char **args)
{
	const char *name = command->synopsis;

	for (; *args; args++) {
		name += strspn(name, " [");
		if (strncmp(name, "TEXT", 4) && strncmp(name, "FILE", 4) &&
		    strncmp(name, "DIGITS", 6))
			*args = arg_tidy(*args);
		name += strcspn(name, " ");
	}
}

static void run(const char *device, const struct command *command, int count, char **args)
{
	bool writing = count || !command->reports;
	struct lcd lcd;

	if (count < command->min_args || count > command->max_args)
		errx(EXIT_USAGE, "usage: lcdctl [-d DEVICE] %s %s", command->name,
		     command->synopsis);

	tidy(command, args);
	lcd_open(&lcd, device, writing);
	command->run(&lcd, args);
	if (writing)
		lcd_close(&lcd);
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "device", required_argument, NULL, 'd' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	const char *device = NULL;
	int option;

	/* "+" stops at the command, so that a text may start with a dash. */
	while ((option = getopt_long(argc, argv, "+d:h", options, NULL)) == 'd')
		device = optarg;

	if (option == 'h')
		print_usage();
	else if (option != -1)
		errx(EXIT_USAGE, "see lcdctl --help");
	else if (argv[optind] && !strcmp(argv[optind], "setup"))
		cmd_setup(argc - optind, argv + optind);
	else if (argv[optind] && !strcmp(argv[optind], "doctor"))
		cmd_doctor(argc - optind, argv + optind);
	else
		run(device, find_command(argv[optind]), argc - optind - 1, argv + optind + 1);

	if (fflush(stdout))
		err(EXIT_FAILURE, "standard output");
	return EXIT_SUCCESS;
}
