/* SPDX-License-Identifier: GPL-2.0 */
/* The person who runs lcdctl, and the group that may use the displays. */
#ifndef LCDCTL_USER_H
#define LCDCTL_USER_H

#include <stdbool.h>

/**
 * user_name() - find who is at the keyboard, also behind sudo
 *
 * Return: their name, or NULL for root.
 */
const char *user_name(void);

/**
 * user_is_member() - look a user up in the group's list
 * @name: the user
 *
 * Return: true if they will be in the group when they next log in.
 */
bool user_is_member(const char *name);

#endif /* LCDCTL_USER_H */
