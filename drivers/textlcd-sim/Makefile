# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_TEXTLCD_SIM) += textlcd-sim.o

textlcd-sim-y := bus.o chip.o clock.o debugfs.o glass.o gpio.o history.o main.o port.o rom.o
textlcd-sim-$(CONFIG_PWM) += pwm.o
textlcd-sim-$(CONFIG_THERMAL) += thermal.o
ifneq ($(CONFIG_I2C),)
textlcd-sim-y += backpack.o
endif
textlcd-sim-$(CONFIG_TEXTLCD_SIM_KUNIT_TEST) += tests/host.o tests/checks.o tests/chip.o tests/faults.o

# Stable kernels get backports, so ask the headers and not the version.
lcdsim-have = $(shell grep -q $(2) $(srctree)/include/linux/$(1) && echo -D$(3))
CFLAGS_gpio.o := $(call lcdsim-have,gpio/driver.h,'int\s*(\*set)',HAVE_FALLIBLE_SET)
CFLAGS_pwm.o := $(call lcdsim-have,pwm.h,devm_pwmchip_alloc,HAVE_PWMCHIP_ALLOC)
CFLAGS_thermal.o := $(call lcdsim-have,thermal.h,thermal_tripless_zone,HAVE_TRIPLESS_ZONE)
