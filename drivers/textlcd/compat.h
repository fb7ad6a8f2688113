/* SPDX-License-Identifier: GPL-2.0 */
/* The differences between the kernels from 6.1 on. */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/kernel.h>
#include <linux/version.h>

/* hex2bin() was in kernel.h. */
#if __has_include(<linux/hex.h>)
#include <linux/hex.h>
#endif

#ifdef TEXTLCD_OLD_PWM_APPLY
#define pwm_apply_might_sleep	pwm_apply_state
#endif

/* The member of struct i2c_driver that takes only the client. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define textlcd_i2c_probe	probe_new
#else
#define textlcd_i2c_probe	probe
#endif

#endif /* TEXTLCD_COMPAT_H */
