-- The tables of format version 1. Every release must open them: never edit this file.
CREATE DATABASE `NAMESPACE`;
CREATE TABLE `NAMESPACE`.`Author` (
  `id` char(25) CHARACTER SET utf8 COLLATE utf8_general_ci NOT NULL,
  `email` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci NOT NULL,
  `role` varchar(191) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci NOT NULL,
  `settings` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci,
  `joined` datetime(3) NOT NULL,
  UNIQUE KEY `email_UNIQUE` (`email`(191)),
  PRIMARY KEY (`id`)
) ENGINE = InnoDB DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;
CREATE TABLE `NAMESPACE`.`Post` (
  `id` int AUTO_INCREMENT NOT NULL,
  `live` tinyint(1) NOT NULL,
  `score` decimal(65,30),
  `aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbl_e3014a33` int,
  PRIMARY KEY (`id`)
) ENGINE = InnoDB DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci AUTO_INCREMENT = 1;
CREATE TABLE `NAMESPACE`.`Post_tags` (
  `nodeId` int NOT NULL,
  `position` int NOT NULL,
  `value` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci NOT NULL,
  PRIMARY KEY (`nodeId`, `position`),
  CONSTRAINT `Post_tags_nodeId_fkey` FOREIGN KEY (`nodeId`) REFERENCES `NAMESPACE`.`Post` (`id`) ON DELETE CASCADE
) ENGINE = InnoDB DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;
ALTER TABLE `NAMESPACE`.`Post` ADD COLUMN `author` char(25) CHARACTER SET utf8 COLLATE utf8_general_ci, ADD KEY `Post_author_idx` (`author`, `id`), ADD CONSTRAINT `Post_author_fkey` FOREIGN KEY (`author`) REFERENCES `NAMESPACE`.`Author` (`id`) ON DELETE SET NULL;
CREATE TABLE `NAMESPACE`.`_Follows` (
  `A` char(25) CHARACTER SET utf8 COLLATE utf8_general_ci NOT NULL,
  `B` char(25) CHARACTER SET utf8 COLLATE utf8_general_ci NOT NULL,
  UNIQUE KEY `_Follows_AB_unique` (`A`, `B`),
  KEY `_Follows_B` (`B`, `A`),
  CONSTRAINT `_Follows_A_fkey` FOREIGN KEY (`A`) REFERENCES `NAMESPACE`.`Author` (`id`) ON DELETE CASCADE,
  CONSTRAINT `_Follows_B_fkey` FOREIGN KEY (`B`) REFERENCES `NAMESPACE`.`Author` (`id`) ON DELETE CASCADE
) ENGINE = InnoDB DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;
CREATE TABLE `NAMESPACE`.`_bindery_layout` (id integer PRIMARY KEY, format integer NOT NULL, layout longtext CHARACTER SET utf8mb4 NOT NULL);
