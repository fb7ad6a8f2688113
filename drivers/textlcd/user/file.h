/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/lcdN. */
#ifndef TEXTLCD_FILE_H
#define TEXTLCD_FILE_H

#include <linux/fs.h>

extern const struct file_operations textlcd_fops;

#endif /* TEXTLCD_FILE_H */
