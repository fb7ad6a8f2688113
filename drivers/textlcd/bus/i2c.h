/* SPDX-License-Identifier: GPL-2.0 */
/* Bytes to an I2C device, many to a message, on whatever the adapter can do. */
#ifndef TEXTLCD_I2C_H
#define TEXTLCD_I2C_H

#include <linux/i2c.h>

#define TEXTLCD_I2C_MAX_MESSAGE	32

/**
 * struct textlcd_i2c - a queue of bytes for a device
 * @client: the device
 * @functionality: its adapter's. On some USB adapters, asking is a transfer that can fail.
 * @byte_ns: the least time that a byte takes
 * @max_len: the longest message
 * @len: the length of @queue
 * @queue: the message that is not yet sent
 * @err: the first error since the last reset; nothing is sent after one
 */
struct textlcd_i2c {
	struct i2c_client *client;
	u32 functionality;
	unsigned int byte_ns;
	unsigned int max_len;
	unsigned int len;
	u8 queue[TEXTLCD_I2C_MAX_MESSAGE];
	int err;
};

/**
 * textlcd_i2c_init() - find out what a device's adapter can do
 * @i2c: the queue, all zero
 * @client: the device
 * @needs: the I2C_FUNC_SMBUS_* that are needed
 *
 * Return: 0, or a negative errno after a line in the log that names the cure.
 */
int textlcd_i2c_init(struct textlcd_i2c *i2c, struct i2c_client *client, u32 needs);

/**
 * textlcd_i2c_reset() - forget the error, and what is queued
 * @i2c: the queue
 */
void textlcd_i2c_reset(struct textlcd_i2c *i2c);

/**
 * textlcd_i2c_put() - queue a byte, and send the message if that fills it
 * @i2c: the queue
 * @byte: the byte
 */
void textlcd_i2c_put(struct textlcd_i2c *i2c, u8 byte);

/**
 * textlcd_i2c_send() - send what is queued, if anything
 * @i2c: the queue
 *
 * Return: &textlcd_i2c.err.
 */
int textlcd_i2c_send(struct textlcd_i2c *i2c);

/**
 * textlcd_i2c_set() - send what is queued, and then write a register
 * @i2c: the queue
 * @reg: the register
 * @value: its value
 *
 * Return: &textlcd_i2c.err.
 */
int textlcd_i2c_set(struct textlcd_i2c *i2c, u8 reg, u8 value);

#endif /* TEXTLCD_I2C_H */
