// SPDX-License-Identifier: GPL-2.0
/* Questions. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../args.h"
#include "../system/files.h"
#include "ask.h"

bool unattended;

static char *read_answer(const char *question, const char *hint, const char *flag)
{
	char *line = NULL;
	size_t size;

	printf("%s%s: ", question, hint ? format(" [%s]", hint) : "");
	fflush(stdout);
	if (getline(&line, &size, stdin) < 0)
		errx(EXIT_FAILURE, "no answer, so nothing is saved; a script can give --%s", flag);
	line[strcspn(line, "\r\n")] = '\0';
	return line;
}

void ask(struct plan *plan, enum item item, const char *question, const char *usual)
{
	while (!plan->known[item]) {
		const char *flag = plan_flag(item);
		const char *answer = unattended ? "" : read_answer(question, usual, flag);

		if (plan_set(plan, item, *arg_tidy(answer) ? answer : usual ?: ""))
			return;
		if (unattended)
			errx(EXIT_USAGE, "--yes needs --%s: %s", flag, plan_form(item));
		printf("Please give %s.\n", plan_form(item));
	}
}

bool confirm(const char *question)
{
	while (!unattended) {
		const char *answer = arg_tidy(read_answer(question, "y/n", "yes"));

		if (*answer && (starts("yes", answer) || starts("no", answer)))
			return *answer == 'y';
	}
	return true;
}
