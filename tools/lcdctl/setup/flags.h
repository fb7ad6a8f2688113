/* SPDX-License-Identifier: GPL-2.0 */
/* Setup's command line. */
#ifndef LCDCTL_FLAGS_H
#define LCDCTL_FLAGS_H

#include "plan.h"

/**
 * struct flags - those that answer no question
 * @yes: ask nothing
 * @dry_run: try nothing, and change nothing
 * @no_save: try, but do not save
 * @remove: take out what was saved
 * @overlay_folders: list where the firmware may look for overlays
 * @help: list the flags
 */
struct flags {
	int yes;
	int dry_run;
	int no_save;
	int remove;
	int overlay_folders;
	int help;
};

/**
 * flags_read() - read the command line, or end the program if it is wrong
 * @plan: gets the answers
 * @argc: how many words
 * @argv: the words, from "setup" on
 *
 * Return: the other flags.
 */
struct flags flags_read(struct plan *plan, int argc, char **argv);

/**
 * flags_print_usage() - list the flags and the boards
 * @plan: the answers so far
 */
void flags_print_usage(const struct plan *plan);

/**
 * flags_print_boards() - list the names that --board takes
 * @plan: narrows the list, if it has the kind
 */
void flags_print_boards(const struct plan *plan);

#endif /* LCDCTL_FLAGS_H */
