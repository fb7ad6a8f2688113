/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The differences between the kernels from 6.1 on. Stable backports make version
 * numbers unreliable, so the Makefile looks in the headers.
 */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

/* hex2bin() */
#ifdef HAVE_HEX_H
#include <linux/hex.h>
#else
#include <linux/kernel.h>
#endif

#ifndef HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep	pwm_apply_state
#endif

/* The member of struct i2c_driver that takes only the client. */
#ifdef HAVE_I2C_PROBE_NEW
#define textlcd_i2c_probe	probe_new
#else
#define textlcd_i2c_probe	probe
#endif

#endif /* TEXTLCD_COMPAT_H */
