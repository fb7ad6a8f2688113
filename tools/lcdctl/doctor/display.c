// SPDX-License-Identifier: GPL-2.0
/* A display that the driver has: its node, who may use that, and its panel. */
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "../system/files.h"
#include "../system/user.h"
#include "checks.h"

#define RELOAD	"sudo modprobe -r textlcd && sudo modprobe textlcd"

/* What a shell's > or tee makes, if the node is not there. It takes all later text too. */
static void check_not_plain(const char *path)
{
	struct stat file;

	if (!lstat(path, &file) && S_ISREG(file.st_mode))
		ill("node", format("%s is a plain file, in the way of the display", path),
		    format("Run sudo rm %s && " RELOAD, path));
}

static struct stat check_node(const char *folder, const char *path)
{
	struct stat node;

	check_not_plain(path);
	check_not_plain("/dev/lcd");
	if (stat(path, &node))
		ill("node", format("%s is missing", path), "Run " RELOAD);
	if (strcmp(format("%u:%u", major(node.st_rdev), minor(node.st_rdev)),
		   read_value(folder, "dev")))
		ill("node", format("%s is another device", path),
		    format("Run sudo rm %s && " RELOAD, path));
	well("node", path);
	return node;
}

static void check_permissions(const char *path, const struct stat *node)
{
	struct group *group = getgrnam(GROUP);
	const char *user = user_name();

	if (!user || (geteuid() ? !access(path, W_OK) : node->st_mode & 0002)) {
		well("permissions", user ? "you may write to it" : "you are root");
		return;
	}
	if (!group || node->st_gid != group->gr_gid || !(node->st_mode & 0020))
		ill("permissions", "udev has not given it to the group " GROUP,
		    "Install textlcd again, and reboot.");
	if (!user_is_member(user))
		ill("permissions", "you are not in the group " GROUP,
		    "Run sudo usermod -aG " GROUP " $USER, then log out and in again.");
	if (geteuid())
		ill("permissions", "you joined the group " GROUP " after you logged in",
		    "Log out and in again.");
	well("permissions", "you are in the group " GROUP);
}

static bool says(const char *folder, const char *name, const char *value)
{
	return !strcmp(read_value(folder, name), value);
}

static void check_setting(const char *folder, const char *name, const char *bad, const char *good,
			  const char *finding)
{
	if (says(folder, name, bad))
		ill("panel", finding, format("Run echo %s > %s/%s", good, folder, name));
}

static void check_panel(const char *folder)
{
	const char *light = format("/sys/class/leds/%s::backlight", basename(folder));
	bool on_i2c = strstr(resolve(folder, "device/subsystem"), "/i2c");

	if (says(folder, "health", "failed"))
		ill("panel", on_i2c ? "it does not answer" : "it does not read back",
		    on_i2c ? "Check its power, SDA and SCL. lcdctl setup finds its address." :
			     "Run lcdctl selftest, which names the wire.");

	check_setting(folder, "display", "0", "1", "it is switched off");
	check_setting(folder, "contrast_mode", "off", "manual", "its contrast is switched off");
	check_setting(folder, "contrast", "0", on_i2c ? "50" : "85", "its contrast is at zero");
	check_setting(light, "brightness", "0", read_value(light, "max_brightness"),
		      "its backlight is off");

	well("panel", format("%s, ROM %s, %s, health %s", read_value(folder, "geometry"),
			     read_value(folder, "rom"), read_value(folder, "timing"),
			     read_value(folder, "health")));
}

/* These two may be the owner's choice, so they do not end the search. */
static void note_settings(const char *folder)
{
	if (says(folder, "mode", "charlcd"))
		printf("note   mode         accents show as two wrong characters until: %s\n",
		       format("echo terminal > %s/mode", folder));
	else if (says(folder, "tty", "0"))
		printf("note   tty          programs hold their output back until: %s\n",
		       format("echo 1 > %s/tty", folder));
}

void check_display(const char *folder)
{
	const char *path = format("/dev/%s", basename(folder));
	struct stat node = check_node(folder, path);

	check_permissions(path, &node);
	check_panel(folder);
	note_settings(folder);
}
