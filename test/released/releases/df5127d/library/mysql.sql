/*M!999999\- enable the sandbox mode */ 

/*!40101 SET @OLD_CHARACTER_SET_CLIENT=@@CHARACTER_SET_CLIENT */;
/*!40101 SET @OLD_CHARACTER_SET_RESULTS=@@CHARACTER_SET_RESULTS */;
/*!40101 SET @OLD_COLLATION_CONNECTION=@@COLLATION_CONNECTION */;
/*!40101 SET NAMES utf8mb4 */;
/*!40103 SET @OLD_TIME_ZONE=@@TIME_ZONE */;
/*!40103 SET TIME_ZONE='+00:00' */;
/*!40014 SET @OLD_UNIQUE_CHECKS=@@UNIQUE_CHECKS, UNIQUE_CHECKS=0 */;
/*!40014 SET @OLD_FOREIGN_KEY_CHECKS=@@FOREIGN_KEY_CHECKS, FOREIGN_KEY_CHECKS=0 */;
/*!40101 SET @OLD_SQL_MODE=@@SQL_MODE, SQL_MODE='NO_AUTO_VALUE_ON_ZERO' */;
/*!40111 SET @OLD_SQL_NOTES=@@SQL_NOTES, SQL_NOTES=0 */;
DROP TABLE IF EXISTS `Author`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Author` (
  `id` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  `email` mediumtext NOT NULL,
  `settings` mediumtext DEFAULT NULL,
  `joined` datetime(3) NOT NULL,
  `changed` datetime(3) NOT NULL,
  `mentor` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci DEFAULT NULL,
  `partner` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci DEFAULT NULL,
  `card` char(36) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci DEFAULT NULL,
  `role` varchar(191) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `email_UNIQUE` (`email`(191)),
  KEY `Author_mentor_idx` (`mentor`,`id`),
  KEY `Author_partner_idx` (`partner`,`id`),
  KEY `Author_card_idx` (`card`,`id`),
  CONSTRAINT `Author_card_fkey` FOREIGN KEY (`card`) REFERENCES `Card` (`id`) ON DELETE SET NULL,
  CONSTRAINT `Author_mentor_fkey` FOREIGN KEY (`mentor`) REFERENCES `Author` (`id`) ON DELETE SET NULL,
  CONSTRAINT `Author_partner_fkey` FOREIGN KEY (`partner`) REFERENCES `Author` (`id`) ON DELETE SET NULL
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Author` WRITE;
/*!40000 ALTER TABLE `Author` DISABLE KEYS */;
INSERT INTO `Author` VALUES
('ann','ann@example.com','{\"dark\":true,\"sizes\":[1,2.5,null],\"text\":\"it\'s \\\"quoted\\\"; \\\\ back\\nslash, é, 日本 and 🦉\"}','2026-12-21 03:14:01.160','2026-12-21 03:14:01.160',NULL,NULL,'0b0e7c5e-3f0a-4c57-9d55-6a1f2f6c8e11','EDITOR'),
('bob','bob@example.com',NULL,'2026-12-21 03:14:01.167','2026-12-21 03:14:01.167','ann','ann',NULL,'READER');
/*!40000 ALTER TABLE `Author` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `Book`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Book` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `title` mediumtext NOT NULL,
  `inPrint` tinyint(1) NOT NULL,
  `pages` int(11) DEFAULT NULL,
  `price` decimal(65,30) DEFAULT NULL,
  `printed` datetime(3) DEFAULT NULL,
  `edition` char(36) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci DEFAULT NULL,
  `catalogued` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci DEFAULT NULL,
  `aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbl_e3014a33` int(11) DEFAULT NULL,
  `author` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci DEFAULT NULL,
  `editor` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbl_53db2940` (`aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbl_e3014a33`),
  KEY `Book_author_idx` (`author`,`id`),
  KEY `Book_editor_idx` (`editor`,`id`),
  CONSTRAINT `Book_author_fkey` FOREIGN KEY (`author`) REFERENCES `Author` (`id`) ON DELETE SET NULL,
  CONSTRAINT `Book_editor_fkey` FOREIGN KEY (`editor`) REFERENCES `Author` (`id`) ON DELETE SET NULL
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Book` WRITE;
/*!40000 ALTER TABLE `Book` DISABLE KEYS */;
INSERT INTO `Book` VALUES
(1,'it\'s \"quoted\"; \\ back\nslash, é, 日本 and 🦉',0,2147483647,19.990000000000000000000000000000,'2020-01-02 03:04:05.678','0b0e7c5e-3f0a-4c57-9d55-6a1f2f6c8e11','c1',9,'ann','bob'),
(2,'',1,NULL,NULL,NULL,NULL,NULL,NULL,'bob',NULL);
/*!40000 ALTER TABLE `Book` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `Book_codes`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Book_codes` (
  `nodeId` int(11) NOT NULL,
  `position` int(11) NOT NULL,
  `value` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  PRIMARY KEY (`nodeId`,`position`),
  CONSTRAINT `Book_codes_nodeId_fkey` FOREIGN KEY (`nodeId`) REFERENCES `Book` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Book_codes` WRITE;
/*!40000 ALTER TABLE `Book_codes` DISABLE KEYS */;
INSERT INTO `Book_codes` VALUES
(1,1000,'x1');
/*!40000 ALTER TABLE `Book_codes` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `Book_copies`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Book_copies` (
  `nodeId` int(11) NOT NULL,
  `position` int(11) NOT NULL,
  `value` char(36) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  PRIMARY KEY (`nodeId`,`position`),
  CONSTRAINT `Book_copies_nodeId_fkey` FOREIGN KEY (`nodeId`) REFERENCES `Book` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Book_copies` WRITE;
/*!40000 ALTER TABLE `Book_copies` DISABLE KEYS */;
INSERT INTO `Book_copies` VALUES
(1,1000,'0b0e7c5e-3f0a-4c57-9d55-6a1f2f6c8e11');
/*!40000 ALTER TABLE `Book_copies` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `Book_counts`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Book_counts` (
  `nodeId` int(11) NOT NULL,
  `position` int(11) NOT NULL,
  `value` int(11) NOT NULL,
  PRIMARY KEY (`nodeId`,`position`),
  CONSTRAINT `Book_counts_nodeId_fkey` FOREIGN KEY (`nodeId`) REFERENCES `Book` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Book_counts` WRITE;
/*!40000 ALTER TABLE `Book_counts` DISABLE KEYS */;
INSERT INTO `Book_counts` VALUES
(1,1000,3),
(1,2000,-2147483648),
(1,3000,0);
/*!40000 ALTER TABLE `Book_counts` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `Book_dates`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Book_dates` (
  `nodeId` int(11) NOT NULL,
  `position` int(11) NOT NULL,
  `value` datetime(3) NOT NULL,
  PRIMARY KEY (`nodeId`,`position`),
  CONSTRAINT `Book_dates_nodeId_fkey` FOREIGN KEY (`nodeId`) REFERENCES `Book` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Book_dates` WRITE;
/*!40000 ALTER TABLE `Book_dates` DISABLE KEYS */;
INSERT INTO `Book_dates` VALUES
(1,1000,'1969-12-31 23:59:59.999'),
(1,2000,'2038-01-19 03:14:08.000');
/*!40000 ALTER TABLE `Book_dates` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `Book_extras`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Book_extras` (
  `nodeId` int(11) NOT NULL,
  `position` int(11) NOT NULL,
  `value` mediumtext NOT NULL,
  PRIMARY KEY (`nodeId`,`position`),
  CONSTRAINT `Book_extras_nodeId_fkey` FOREIGN KEY (`nodeId`) REFERENCES `Book` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Book_extras` WRITE;
/*!40000 ALTER TABLE `Book_extras` DISABLE KEYS */;
INSERT INTO `Book_extras` VALUES
(1,1000,'{\"a\":[1]}'),
(1,2000,'[true]');
/*!40000 ALTER TABLE `Book_extras` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `Book_flags`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Book_flags` (
  `nodeId` int(11) NOT NULL,
  `position` int(11) NOT NULL,
  `value` tinyint(1) NOT NULL,
  PRIMARY KEY (`nodeId`,`position`),
  CONSTRAINT `Book_flags_nodeId_fkey` FOREIGN KEY (`nodeId`) REFERENCES `Book` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Book_flags` WRITE;
/*!40000 ALTER TABLE `Book_flags` DISABLE KEYS */;
INSERT INTO `Book_flags` VALUES
(1,1000,1),
(1,2000,0);
/*!40000 ALTER TABLE `Book_flags` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `Book_roles`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Book_roles` (
  `nodeId` int(11) NOT NULL,
  `position` int(11) NOT NULL,
  `value` varchar(191) NOT NULL,
  PRIMARY KEY (`nodeId`,`position`),
  CONSTRAINT `Book_roles_nodeId_fkey` FOREIGN KEY (`nodeId`) REFERENCES `Book` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Book_roles` WRITE;
/*!40000 ALTER TABLE `Book_roles` DISABLE KEYS */;
INSERT INTO `Book_roles` VALUES
(1,1000,'EDITOR'),
(1,2000,'READER');
/*!40000 ALTER TABLE `Book_roles` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `Book_scores`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Book_scores` (
  `nodeId` int(11) NOT NULL,
  `position` int(11) NOT NULL,
  `value` decimal(65,30) NOT NULL,
  PRIMARY KEY (`nodeId`,`position`),
  CONSTRAINT `Book_scores_nodeId_fkey` FOREIGN KEY (`nodeId`) REFERENCES `Book` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Book_scores` WRITE;
/*!40000 ALTER TABLE `Book_scores` DISABLE KEYS */;
INSERT INTO `Book_scores` VALUES
(1,1000,0.100000000000000000000000000000),
(1,2000,-2.500000000000000000000000000000),
(1,3000,10000000000.000000000000000000000000000000);
/*!40000 ALTER TABLE `Book_scores` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `Book_words`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Book_words` (
  `nodeId` int(11) NOT NULL,
  `position` int(11) NOT NULL,
  `value` mediumtext NOT NULL,
  PRIMARY KEY (`nodeId`,`position`),
  CONSTRAINT `Book_words_nodeId_fkey` FOREIGN KEY (`nodeId`) REFERENCES `Book` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Book_words` WRITE;
/*!40000 ALTER TABLE `Book_words` DISABLE KEYS */;
INSERT INTO `Book_words` VALUES
(1,1000,'z'),
(1,2000,''),
(1,3000,'it\'s \"quoted\"; \\ back\nslash, é, 日本 and 🦉'),
(1,4000,'z');
/*!40000 ALTER TABLE `Book_words` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `Card`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Card` (
  `id` char(36) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Card` WRITE;
/*!40000 ALTER TABLE `Card` DISABLE KEYS */;
INSERT INTO `Card` VALUES
('0b0e7c5e-3f0a-4c57-9d55-6a1f2f6c8e11');
/*!40000 ALTER TABLE `Card` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `Placement`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Placement` (
  `id` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  `book` int(11) NOT NULL,
  `shelf` int(11) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `Placement_AB_unique` (`book`,`shelf`),
  KEY `Placement_B` (`shelf`,`book`),
  CONSTRAINT `Placement_book_fkey` FOREIGN KEY (`book`) REFERENCES `Book` (`id`) ON DELETE CASCADE,
  CONSTRAINT `Placement_shelf_fkey` FOREIGN KEY (`shelf`) REFERENCES `Shelf` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Placement` WRITE;
/*!40000 ALTER TABLE `Placement` DISABLE KEYS */;
INSERT INTO `Placement` VALUES
('cmxwpauex0000zo433ucxvb6h',1,100),
('cmxwpauf50000zo43pui4znv8',1,101);
/*!40000 ALTER TABLE `Placement` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `Shelf`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Shelf` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `label` mediumtext DEFAULT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=102 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Shelf` WRITE;
/*!40000 ALTER TABLE `Shelf` DISABLE KEYS */;
INSERT INTO `Shelf` VALUES
(100,'top'),
(101,NULL);
/*!40000 ALTER TABLE `Shelf` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `_AuthorToDesk`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `_AuthorToDesk` (
  `A` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  `B` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  UNIQUE KEY `_AuthorToDesk_AB_unique` (`A`,`B`),
  KEY `_AuthorToDesk_B` (`B`,`A`),
  CONSTRAINT `_AuthorToDesk_A_fkey` FOREIGN KEY (`A`) REFERENCES `Author` (`id`) ON DELETE CASCADE,
  CONSTRAINT `_AuthorToDesk_B_fkey` FOREIGN KEY (`B`) REFERENCES `desks` (`code`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `_AuthorToDesk` WRITE;
/*!40000 ALTER TABLE `_AuthorToDesk` DISABLE KEYS */;
INSERT INTO `_AuthorToDesk` VALUES
('ann','d1');
/*!40000 ALTER TABLE `_AuthorToDesk` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `_Follows`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `_Follows` (
  `A` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  `B` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  UNIQUE KEY `_Follows_AB_unique` (`A`,`B`),
  KEY `_Follows_B` (`B`,`A`),
  CONSTRAINT `_Follows_A_fkey` FOREIGN KEY (`A`) REFERENCES `Author` (`id`) ON DELETE CASCADE,
  CONSTRAINT `_Follows_B_fkey` FOREIGN KEY (`B`) REFERENCES `Author` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `_Follows` WRITE;
/*!40000 ALTER TABLE `_Follows` DISABLE KEYS */;
INSERT INTO `_Follows` VALUES
('bob','ann');
/*!40000 ALTER TABLE `_Follows` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `_Likes`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `_Likes` (
  `A` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  `B` int(11) NOT NULL,
  UNIQUE KEY `_Likes_AB_unique` (`A`,`B`),
  KEY `_Likes_B` (`B`,`A`),
  CONSTRAINT `_Likes_A_fkey` FOREIGN KEY (`A`) REFERENCES `Author` (`id`) ON DELETE CASCADE,
  CONSTRAINT `_Likes_B_fkey` FOREIGN KEY (`B`) REFERENCES `Book` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `_Likes` WRITE;
/*!40000 ALTER TABLE `_Likes` DISABLE KEYS */;
INSERT INTO `_Likes` VALUES
('bob',1);
/*!40000 ALTER TABLE `_Likes` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `_Near`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `_Near` (
  `A` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  `B` int(11) NOT NULL,
  UNIQUE KEY `_Near_AB_unique` (`A`,`B`),
  KEY `_Near_B` (`B`,`A`),
  CONSTRAINT `_Near_A_fkey` FOREIGN KEY (`A`) REFERENCES `desks` (`code`) ON DELETE CASCADE,
  CONSTRAINT `_Near_B_fkey` FOREIGN KEY (`B`) REFERENCES `Shelf` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `_Near` WRITE;
/*!40000 ALTER TABLE `_Near` DISABLE KEYS */;
INSERT INTO `_Near` VALUES
('d1',100);
/*!40000 ALTER TABLE `_Near` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `_bindery_layout`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `_bindery_layout` (
  `id` int(11) NOT NULL,
  `format` int(11) NOT NULL,
  `layout` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_general_ci NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `_bindery_layout` WRITE;
/*!40000 ALTER TABLE `_bindery_layout` DISABLE KEYS */;
INSERT INTO `_bindery_layout` VALUES
(1,1,'{\"models\":[{\"name\":\"Author\",\"table\":\"Author\",\"columns\":[{\"name\":\"id\",\"type\":\"ID\",\"column\":\"id\",\"unique\":true},{\"name\":\"email\",\"type\":\"String\",\"column\":\"email\",\"unique\":true},{\"name\":\"role\",\"type\":\"Enum\",\"values\":[\"READER\",\"EDITOR\"],\"column\":\"role\"},{\"name\":\"settings\",\"type\":\"Json\",\"column\":\"settings\"},{\"name\":\"joined\",\"type\":\"DateTime\",\"column\":\"joined\"},{\"name\":\"changed\",\"type\":\"DateTime\",\"column\":\"changed\"}],\"lists\":[]},{\"name\":\"Card\",\"table\":\"Card\",\"columns\":[{\"name\":\"id\",\"type\":\"UUID\",\"column\":\"id\",\"unique\":true}],\"lists\":[]},{\"name\":\"Desk\",\"table\":\"desks\",\"columns\":[{\"name\":\"code\",\"type\":\"ID\",\"column\":\"code\",\"unique\":true},{\"name\":\"floor\",\"type\":\"Int\",\"column\":\"floor_number\"}],\"lists\":[]},{\"name\":\"Book\",\"table\":\"Book\",\"columns\":[{\"name\":\"id\",\"type\":\"Int\",\"column\":\"id\",\"unique\":true},{\"name\":\"title\",\"type\":\"String\",\"column\":\"title\"},{\"name\":\"inPrint\",\"type\":\"Boolean\",\"column\":\"inPrint\"},{\"name\":\"pages\",\"type\":\"Int\",\"column\":\"pages\"},{\"name\":\"price\",\"type\":\"Float\",\"column\":\"price\"},{\"name\":\"printed\",\"type\":\"DateTime\",\"column\":\"printed\"},{\"name\":\"edition\",\"type\":\"UUID\",\"column\":\"edition\"},{\"name\":\"catalogued\",\"type\":\"ID\",\"column\":\"catalogued\"},{\"name\":\"aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull\",\"type\":\"Int\",\"column\":\"aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbl_e3014a33\",\"unique\":true}],\"lists\":[{\"name\":\"words\",\"type\":\"String\",\"table\":\"Book_words\"},{\"name\":\"counts\",\"type\":\"Int\",\"table\":\"Book_counts\"},{\"name\":\"scores\",\"type\":\"Float\",\"table\":\"Book_scores\"},{\"name\":\"flags\",\"type\":\"Boolean\",\"table\":\"Book_flags\"},{\"name\":\"dates\",\"type\":\"DateTime\",\"table\":\"Book_dates\"},{\"name\":\"extras\",\"type\":\"Json\",\"table\":\"Book_extras\"},{\"name\":\"roles\",\"type\":\"Enum\",\"values\":[\"READER\",\"EDITOR\"],\"table\":\"Book_roles\"},{\"name\":\"codes\",\"type\":\"ID\",\"table\":\"Book_codes\"},{\"name\":\"copies\",\"type\":\"UUID\",\"table\":\"Book_copies\"}]},{\"name\":\"Shelf\",\"table\":\"Shelf\",\"columns\":[{\"name\":\"id\",\"type\":\"Int\",\"column\":\"id\",\"unique\":true},{\"name\":\"label\",\"type\":\"String\",\"column\":\"label\"}],\"lists\":[]}],\"relations\":[{\"name\":\"Follows\",\"table\":\"_Follows\",\"ends\":[{\"model\":\"Author\",\"field\":{\"name\":\"fans\",\"oldName\":\"watchers\"},\"list\":true,\"required\":false,\"column\":\"B\"},{\"model\":\"Author\",\"field\":{\"name\":\"idols\"},\"list\":true,\"required\":false,\"column\":\"A\"}],\"declared\":\"table\"},{\"name\":\"Mentoring\",\"table\":\"Author\",\"ends\":[{\"model\":\"Author\",\"field\":{\"name\":\"mentor\"},\"list\":false,\"required\":false,\"declaredHolder\":true},{\"model\":\"Author\",\"field\":{\"name\":\"pupils\"},\"list\":true,\"required\":false,\"column\":\"mentor\"}],\"declared\":\"inline\"},{\"name\":\"Partners\",\"table\":\"Author\",\"ends\":[{\"model\":\"Author\",\"field\":{\"name\":\"partner\"},\"list\":false,\"required\":false,\"declaredHolder\":true},{\"model\":\"Author\",\"field\":{\"name\":\"partnerOf\"},\"list\":false,\"required\":false,\"column\":\"partner\"}],\"declared\":\"inline\"},{\"name\":\"Wrote\",\"table\":\"Book\",\"ends\":[{\"model\":\"Author\",\"field\":{\"name\":\"books\"},\"list\":true,\"required\":false,\"column\":\"author\"},{\"model\":\"Book\",\"field\":{\"name\":\"author\"},\"list\":false,\"required\":true,\"declaredHolder\":true}],\"declared\":\"inline\"},{\"name\":\"Likes\",\"table\":\"_Likes\",\"ends\":[{\"model\":\"Author\",\"field\":{\"name\":\"liked\"},\"list\":true,\"required\":false,\"column\":\"A\"},{\"model\":\"Book\",\"list\":true,\"required\":false,\"column\":\"B\"}],\"declared\":\"table\"},{\"name\":\"Edited\",\"table\":\"Book\",\"ends\":[{\"model\":\"Author\",\"list\":true,\"required\":false,\"column\":\"editor\"},{\"model\":\"Book\",\"field\":{\"name\":\"editor\"},\"list\":false,\"required\":false,\"declaredHolder\":true}],\"declared\":\"inline\"},{\"name\":\"Placement\",\"table\":\"Placement\",\"ends\":[{\"model\":\"Book\",\"field\":{\"name\":\"shelves\"},\"list\":true,\"required\":false,\"column\":\"book\"},{\"model\":\"Shelf\",\"field\":{\"name\":\"books\"},\"list\":true,\"required\":false,\"column\":\"shelf\"}],\"declared\":\"table\"},{\"name\":\"Near\",\"table\":\"_Near\",\"ends\":[{\"model\":\"Desk\",\"list\":true,\"required\":false,\"column\":\"A\"},{\"model\":\"Shelf\",\"field\":{\"name\":\"desks\"},\"list\":true,\"required\":false,\"column\":\"B\"}],\"declared\":\"table\"},{\"name\":\"AuthorToCard\",\"table\":\"Author\",\"ends\":[{\"model\":\"Author\",\"field\":{\"name\":\"card\"},\"list\":false,\"required\":false,\"declaredHolder\":true},{\"model\":\"Card\",\"field\":{\"name\":\"holder\"},\"list\":false,\"required\":true,\"column\":\"card\"}],\"declared\":\"inline\"},{\"name\":\"AuthorToDesk\",\"table\":\"_AuthorToDesk\",\"ends\":[{\"model\":\"Author\",\"field\":{\"name\":\"desk\"},\"list\":false,\"required\":false,\"column\":\"A\"},{\"model\":\"Desk\",\"field\":{\"name\":\"user\"},\"list\":false,\"required\":false,\"column\":\"B\"}],\"declared\":\"table\"}]}');
/*!40000 ALTER TABLE `_bindery_layout` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `desks`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `desks` (
  `code` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  `floor_number` int(11) DEFAULT NULL,
  PRIMARY KEY (`code`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `desks` WRITE;
/*!40000 ALTER TABLE `desks` DISABLE KEYS */;
INSERT INTO `desks` VALUES
('d1',-1);
/*!40000 ALTER TABLE `desks` ENABLE KEYS */;
UNLOCK TABLES;
/*!40103 SET TIME_ZONE=@OLD_TIME_ZONE */;

/*!40101 SET SQL_MODE=@OLD_SQL_MODE */;
/*!40014 SET FOREIGN_KEY_CHECKS=@OLD_FOREIGN_KEY_CHECKS */;
/*!40014 SET UNIQUE_CHECKS=@OLD_UNIQUE_CHECKS */;
/*!40101 SET CHARACTER_SET_CLIENT=@OLD_CHARACTER_SET_CLIENT */;
/*!40101 SET CHARACTER_SET_RESULTS=@OLD_CHARACTER_SET_RESULTS */;
/*!40101 SET COLLATION_CONNECTION=@OLD_COLLATION_CONNECTION */;
/*!40111 SET SQL_NOTES=@OLD_SQL_NOTES */;

