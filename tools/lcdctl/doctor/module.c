// SPDX-License-Identifier: GPL-2.0
/* The kernel's headers, and the module. */
#include <elf.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "../system/files.h"
#include "checks.h"
#include "report.h"

/* The headers of a 64-bit kernel need a 64-bit compiler, which a 32-bit system cannot install. */
static bool is_mixed(void)
{
	size_t size;
	const char *dpkg = read_file("/usr/bin/dpkg", &size);

	/* Unlike uname(), this ignores a program's personality. */
	return !strcmp(read_value("/proc/sys/kernel", "arch"), "aarch64") &&
	       dpkg && size > EI_CLASS && dpkg[EI_CLASS] == ELFCLASS32;
}

static void check_blacklist(void)
{
	for (char **file = find("/etc/modprobe.d/*.conf"); *file; file++)
		if (strstr(format("\n%s\n", read_file(*file, NULL) ?: ""), "\nblacklist textlcd\n"))
			ill("module", format("%s keeps it from loading", *file),
			    "Take \"blacklist textlcd\" out of that file, and reboot.");
}

void check_module(void)
{
	bool loaded = exists("/sys/module", "textlcd"), built, headers;
	struct utsname kernel;
	const char *folder;

	uname(&kernel);
	folder = format("/lib/modules/%s", kernel.release);
	headers = exists(folder, "build/Makefile");
	built = strstr(read_file(format("%s/modules.dep", folder), NULL) ?: "", "/textlcd.ko");

	if (!loaded && !built && is_mixed())
		ill("headers", "a 32-bit system cannot build modules for its 64-bit kernel",
		    "Install the 64-bit system. Do not set arm_64bit=0: a Pi 4 may then not boot.");
	if (!loaded && !built && !exists(folder, "."))
		ill("headers", "an upgrade has removed the running kernel", "Reboot.");
	if (!loaded && !built && !headers)
		ill("headers", "none for the running kernel",
		    "Run sudo make install again, which installs them.");
	well("headers", headers ? "installed" : "none, but the module is there");

	if (!loaded && !built)
		ill("module", "not built for the running kernel",
		    "Run sudo dkms autoinstall, and report its errors if it has any.");
	if (!loaded)
		check_blacklist();
	well("module", loaded ? "loaded" : "built, and not loaded");
}
