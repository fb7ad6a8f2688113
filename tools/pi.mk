# SPDX-License-Identifier: GPL-2.0
#
# Tests of what a Raspberry Pi owner meets. Each installs what it lacks.

.PHONY: test-devicetree test-builds test-pi test-install

test-devicetree:
	@tools/testing/pi/test-devicetree.sh

test-builds:
	@tools/testing/builds/test-builds.sh

test-pi:
	@tools/testing/pi/test-pi.sh

test-install:
	@tools/testing/package/test-install.sh
