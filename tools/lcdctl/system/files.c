// SPDX-License-Identifier: GPL-2.0
/* The machine's files and programs. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "files.h"

#define WAIT_STEPS	100
#define WAIT_STEP_US	100000

char *format(const char *template, ...)
{
	va_list args;
	char *text;

	va_start(args, template);
	if (vasprintf(&text, template, args) < 0)
		err(EXIT_FAILURE, NULL);
	va_end(args);
	return text;
}

bool starts(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

char *without_last_blanks(const char *text)
{
	int length = strlen(text);

	while (length && strchr(" \t", text[length - 1]))
		length--;
	return format("%.*s", length, text);
}

char *printable(const char *text)
{
	char *copy = format("%s", text);

	for (char *c = copy; *c; c++)
		if (*c < ' ' || *c > '~')
			*c = '?';
	return copy;
}

bool exists(const char *folder, const char *name)
{
	return !access(format("%s/%s", folder, name), F_OK);
}

char **find(const char *pattern)
{
	static char *none[1];
	glob_t found;

	return glob(pattern, 0, NULL, &found) ? none : found.gl_pathv;
}

const char *resolve(const char *folder, const char *name)
{
	return realpath(format("%s/%s", folder, name), NULL) ?: "";
}

char *read_file(const char *path, size_t *size)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC), error;
	char *bytes, piece[4096];
	size_t length;
	FILE *memory;
	ssize_t got;

	if (fd < 0)
		return NULL;
	memory = open_memstream(&bytes, size ?: &length);
	if (!memory)
		err(EXIT_FAILURE, NULL);
	while ((got = read(fd, piece, sizeof(piece))) > 0)
		fwrite(piece, 1, got, memory);
	error = errno;
	if (ferror(memory) || fclose(memory))
		err(EXIT_FAILURE, NULL);
	close(fd);
	errno = error;
	return got ? NULL : bytes;
}

const char *read_value(const char *folder, const char *name)
{
	char *text = read_file(format("%s/%s", folder, name), NULL);

	return text ? strsep(&text, "\n") : "";
}

bool write_value(const char *folder, const char *name, const char *value)
{
	int fd = open(format("%s/%s", folder, name), O_WRONLY | O_CLOEXEC);
	bool done = fd >= 0 && write(fd, value, strlen(value)) >= 0;

	return fd >= 0 && !close(fd) && done;
}

bool wait_a_little(int *waits)
{
	usleep(WAIT_STEP_US);
	return ++*waits < WAIT_STEPS;
}

bool run(bool quiet, const char *const *argv)
{
	pid_t child;
	int status;

	fflush(stdout);
	child = fork();
	if (child)
		return child > 0 && waitpid(child, &status, 0) == child && !status;

	if (quiet) {
		dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
		dup2(STDOUT_FILENO, STDERR_FILENO);
	}
	/* Plain su keeps the user's PATH. */
	setenv("PATH", format("%s:/usr/sbin:/sbin", getenv("PATH") ?: "/usr/bin"), 1);
	execvp(argv[0], (char *const *)argv);
	_exit(EXIT_FAILURE);
}
