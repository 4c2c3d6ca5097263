// The shop's data: products in PostgreSQL by Sequelize, reviews in MariaDB by knex, and Redis.
import fs from 'node:fs';
import knex from 'knex';
import { createClient } from 'redis';
import { DataTypes, Sequelize } from 'sequelize';

export const services = JSON.parse(fs.readFileSync('services.json', 'utf8'));

const { user: username, ...postgres } = services.postgres;
export const sequelize = new Sequelize({ dialect: 'postgres', username, ...postgres, logging: false });
export const Product = sequelize.define('product', { stock: DataTypes.INTEGER });
export const Order = sequelize.define('order', { product: DataTypes.INTEGER, count: DataTypes.INTEGER });
await sequelize.sync();
await Product.bulkCreate(Array.from({ length: 20 }, () => ({ stock: 1e9 })));

export const reviews = knex({ client: 'mysql2', connection: services.mariadb });
await reviews.schema.createTable('reviews', (table) => {
  table.increments();
  table.string('text').notNullable();
});

export const redis = await createClient({ socket: services.redis }).connect();
