// SPDX-License-Identifier: GPL-2.0
/* The person who runs lcdctl, and the group that may use the displays. */
#include <grp.h>
#include <pwd.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files.h"
#include "user.h"

const char *user_name(void)
{
	const char *sudoer = getenv("SUDO_USER");
	struct passwd *user = !getuid() && sudoer ? getpwnam(sudoer) : getpwuid(getuid());

	return user && user->pw_uid ? format("%s", user->pw_name) : NULL;
}

bool user_is_member(const char *name)
{
	struct passwd *user = getpwnam(name);
	struct group *group = getgrnam(GROUP);

	if (!user || !group)
		return false;
	for (char **member = group->gr_mem; *member; member++)
		if (!strcmp(*member, name))
			return true;
	return user->pw_gid == group->gr_gid;
}
