/* SPDX-License-Identifier: GPL-2.0 */
/* The class textlcd: a display's memory, its number and its node. */
#ifndef TEXTLCD_CLASS_H
#define TEXTLCD_CLASS_H

struct device;
struct textlcd;

/* The class and its device numbers. */
int textlcd_class_init(void);
void textlcd_class_exit(void);

/**
 * textlcd_class_alloc() - make an empty display, and give it its number
 * @parent: the device being probed
 *
 * Return: the display or an ERR_PTR(). It lasts until @parent is unbound and
 * the last file is closed.
 */
struct textlcd *textlcd_class_alloc(struct device *parent);

/**
 * textlcd_class_add() - offer /dev/lcdN and the sysfs files, until unbind
 * @lcd: the display, ready for users
 *
 * Return: 0 or a negative errno.
 */
int textlcd_class_add(struct textlcd *lcd);

#endif /* TEXTLCD_CLASS_H */
