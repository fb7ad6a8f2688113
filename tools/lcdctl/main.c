// SPDX-License-Identifier: GPL-2.0
/* lcdctl: control a textlcd display. This file finds the command and runs it. */
#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "args.h"
#include "commands.h"

/* What a command can do. The first three are also getopt's values for those options. */
#define AREA	0x100
#define ALIGN	0x200
#define LOOP	0x400
#define REPORTS	0x800	/* without arguments it changes nothing */

struct command {
	const char *name;
	void (*run)(struct lcd *lcd, char **args);
	int min_args;
	int max_args;
	unsigned int flags;
	const char *synopsis;
	const char *summary;
};

struct choices {
	unsigned int given;	/* of AREA, ALIGN and LOOP */
	const char *device;
	const char *area;
	enum align align;
};

static const struct command commands[] = {
	{ "info", cmd_info, 0, 0, REPORTS, "", "describe the display" },
	{ "print", cmd_print, 3, 3, AREA, "ROW COLUMN TEXT", "put text at a position" },
	{ "field", cmd_field, 4, 4, AREA | ALIGN, "ROW COLUMN WIDTH TEXT",
	  "the same, padded to WIDTH" },
	{ "scroll", cmd_scroll, 2, 3, AREA | LOOP, "ROW TEXT [MS]",
	  "move a long line through a row" },
	{ "wrap", cmd_wrap, 0, 1, AREA | ALIGN | LOOP, "[TEXT]", "show whole words, page by page" },
	{ "tail", cmd_tail, 0, 0, AREA | ALIGN, "", "show the input's lines as they come" },
	{ "show", cmd_show, 0, 1, AREA, "[FILE]", "replace the screen with a file" },
	{ "clear", cmd_clear, 0, 0, AREA, "", "blank the screen" },
	{ "cursor", cmd_cursor, 0, 3, REPORTS, "[ROW COLUMN] [STYLE]",
	  "off, underline, blink, both" },
	{ "glyph", cmd_glyph, 1, 2, 0, "SLOT [FILE]", "define a glyph drawn with # and ." },
	{ "release", cmd_release, 1, 1, 0, "SLOT|all", "give a glyph's slot back" },
	{ "hbar", cmd_hbar, 4, 4, AREA, "ROW COLUMN WIDTH PERCENT|-",
	  "draw a bar; - follows the input" },
	{ "vbar", cmd_vbar, 4, 3 + TEXTLCD_MAX_COLUMNS, AREA, "ROW COLUMN HEIGHT PERCENT...",
	  "draw vertical bars" },
	{ "big", cmd_big, 4, 4, AREA, "ROW COLUMN HEIGHT DIGITS", "draw digits 2 to 4 rows high" },
	{ "contrast", cmd_contrast, 0, 1, REPORTS, "[PERCENT|manual|auto|off]",
	  "higher is darker" },
	{ "backlight", cmd_backlight, 0, 2, REPORTS, "[PERCENT|on [SECONDS]|off]",
	  "switch or dim the light" },
	{ "rom", cmd_rom, 0, 1, 0, "[CODE]", "which ROM is it? Page through it" },
	{ "pattern", cmd_pattern, 0, 1, AREA, "[ruler|blocks]", "show a test pattern" },
	{ "selftest", cmd_selftest, 0, 0, 0, "", "check the wiring of a readable panel" },
	{ "reset", cmd_reset, 0, 0, 0, "", "repaint a garbled panel" },
};

static const struct option options[] = {
	{ "area", required_argument, NULL, AREA },
	{ "align", required_argument, NULL, ALIGN },
	{ "loop", no_argument, NULL, LOOP },
	{ "device", required_argument, NULL, 'd' },
	{ "help", no_argument, NULL, 'h' },
	{ }
};

static void print_usage(void)
{
	puts("Usage: lcdctl [OPTION...] COMMAND [ARGUMENT...]\n");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-9s %-29s %s\n", commands[i].name, commands[i].synopsis,
		       commands[i].summary);
	printf("  %-9s %-29s %s\n", "setup", "[--help]", "find a new display, and keep it");
	printf("  %-9s %-29s %s\n", "doctor", "", "say why nothing shows");
	puts("\n  -d, --device DEVICE   the display; by default /dev/lcd, or else /dev/lcd0");
	puts("      --area ROW,COLUMN,WIDTH,HEIGHT\n"
	     "                        draw only in this rectangle, and count from its corner");
	puts("      --align left|center|right\n"
	     "                        for field, wrap and tail");
	puts("      --loop            scroll and wrap start again at their end");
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

static void refuse_options(const char *command, unsigned int unwanted)
{
	for (const struct option *option = options; option->name; option++)
		if (option->val & unwanted)
			errx(EXIT_USAGE, "%s does not take --%s", command, option->name);
}

static void run(const struct choices *choices, const struct command *command, int count,
		char **args)
{
	bool writing = count || !(command->flags & REPORTS);
	struct lcd lcd;

	if (count < command->min_args || count > command->max_args)
		errx(EXIT_USAGE, "usage: lcdctl [-d DEVICE] %s %s", command->name,
		     command->synopsis);
	refuse_options(command->name, choices->given & ~command->flags);

	tidy(command, args);
	lcd_open(&lcd, choices->device, writing);
	lcd.align = choices->align;
	lcd.loop = choices->given & LOOP;
	lcd.confined = choices->given & AREA;
	if (lcd.confined)
		lcd.area = arg_area(&lcd, choices->area);

	command->run(&lcd, args);
	if (writing)
		lcd_close(&lcd);
}

/* Return: false if help is wanted. */
static bool read_options(int argc, char **argv, struct choices *choices)
{
	static const char *const aligns[] = {
		[ALIGN_LEFT] = "left", [ALIGN_CENTER] = "center", [ALIGN_RIGHT] = "right", NULL
	};
	int option;

	/* "+" stops at the command, so that a text may start with a dash. */
	while ((option = getopt_long(argc, argv, "+d:h", options, NULL)) != -1) {
		if (option == 'h')
			return false;
		if (option == 'd')
			choices->device = optarg;
		else if (option == AREA)
			choices->area = optarg;
		else if (option == ALIGN)
			choices->align = arg_choice(arg_tidy(optarg), aligns);
		else if (option != LOOP)
			errx(EXIT_USAGE, "see lcdctl --help");
		choices->given |= option & (AREA | ALIGN | LOOP);
	}
	return true;
}

static void dispatch(const struct choices *choices, int argc, char **argv)
{
	bool setup = argc && !strcmp(*argv, "setup");

	if (setup || (argc && !strcmp(*argv, "doctor"))) {
		refuse_options(*argv, choices->given);
		(setup ? cmd_setup : cmd_doctor)(argc, argv);
	} else {
		run(choices, find_command(*argv), argc - 1, argv + 1);
	}
}

int main(int argc, char **argv)
{
	struct choices choices = { };

	if (read_options(argc, argv, &choices))
		dispatch(&choices, argc - optind, argv + optind);
	else
		print_usage();

	if (fflush(stdout))
		err(EXIT_FAILURE, "standard output");
	return EXIT_SUCCESS;
}
