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
DROP TABLE IF EXISTS `Folder`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Folder` (
  `id` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  `name` mediumtext NOT NULL,
  `createdAt` datetime(3) NOT NULL,
  `updatedAt` datetime(3) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `name_UNIQUE` (`name`(191))
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Folder` WRITE;
/*!40000 ALTER TABLE `Folder` DISABLE KEYS */;
INSERT INTO `Folder` VALUES
('cmxwpavut0000zo436gtk2cxn','inbox','2026-12-21 03:14:03.077','2026-12-21 03:14:03.077');
/*!40000 ALTER TABLE `Folder` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `Note`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Note` (
  `id` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  `updatedAt` datetime(3) NOT NULL,
  `pinned` tinyint(1) NOT NULL,
  `createdAt` datetime(3) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Note` WRITE;
/*!40000 ALTER TABLE `Note` DISABLE KEYS */;
INSERT INTO `Note` VALUES
('cmxwpavuy0000zo43v5112z6a','2026-12-21 03:14:03.082',0,'2026-12-21 03:14:03.082'),
('cmxwpavv00000zo43wb0phonu','2026-12-21 03:14:03.082',1,'2026-12-21 03:14:03.082');
/*!40000 ALTER TABLE `Note` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `Note_tags`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `Note_tags` (
  `nodeId` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  `position` int(11) NOT NULL,
  `value` mediumtext NOT NULL,
  PRIMARY KEY (`nodeId`,`position`),
  CONSTRAINT `Note_tags_nodeId_fkey` FOREIGN KEY (`nodeId`) REFERENCES `Note` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `Note_tags` WRITE;
/*!40000 ALTER TABLE `Note_tags` DISABLE KEYS */;
INSERT INTO `Note_tags` VALUES
('cmxwpavuy0000zo43v5112z6a',1000,'b'),
('cmxwpavuy0000zo43v5112z6a',2000,'a');
/*!40000 ALTER TABLE `Note_tags` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `_FolderToNote`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `_FolderToNote` (
  `A` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  `B` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  UNIQUE KEY `_FolderToNote_AB_unique` (`A`,`B`),
  KEY `_FolderToNote_B` (`B`,`A`),
  CONSTRAINT `_FolderToNote_A_fkey` FOREIGN KEY (`A`) REFERENCES `Folder` (`id`) ON DELETE CASCADE,
  CONSTRAINT `_FolderToNote_B_fkey` FOREIGN KEY (`B`) REFERENCES `Note` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `_FolderToNote` WRITE;
/*!40000 ALTER TABLE `_FolderToNote` DISABLE KEYS */;
INSERT INTO `_FolderToNote` VALUES
('cmxwpavut0000zo436gtk2cxn','cmxwpavuy0000zo43v5112z6a'),
('cmxwpavut0000zo436gtk2cxn','cmxwpavv00000zo43wb0phonu');
/*!40000 ALTER TABLE `_FolderToNote` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `_Order`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `_Order` (
  `A` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  `B` char(25) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL,
  UNIQUE KEY `_Order_AB_unique` (`A`,`B`),
  KEY `_Order_B` (`B`,`A`),
  CONSTRAINT `_Order_A_fkey` FOREIGN KEY (`A`) REFERENCES `Note` (`id`) ON DELETE CASCADE,
  CONSTRAINT `_Order_B_fkey` FOREIGN KEY (`B`) REFERENCES `Note` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `_Order` WRITE;
/*!40000 ALTER TABLE `_Order` DISABLE KEYS */;
INSERT INTO `_Order` VALUES
('cmxwpavuy0000zo43v5112z6a','cmxwpavv00000zo43wb0phonu');
/*!40000 ALTER TABLE `_Order` ENABLE KEYS */;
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
(1,1,'{\"models\":[{\"name\":\"Folder\",\"table\":\"Folder\",\"columns\":[{\"name\":\"name\",\"type\":\"String\",\"column\":\"name\",\"unique\":true},{\"name\":\"id\",\"type\":\"ID\",\"column\":\"id\",\"unique\":true,\"hidden\":true},{\"name\":\"createdAt\",\"type\":\"DateTime\",\"column\":\"createdAt\",\"hidden\":true},{\"name\":\"updatedAt\",\"type\":\"DateTime\",\"column\":\"updatedAt\",\"hidden\":true}],\"lists\":[]},{\"name\":\"Note\",\"table\":\"Note\",\"columns\":[{\"name\":\"id\",\"type\":\"ID\",\"column\":\"id\",\"unique\":true},{\"name\":\"updatedAt\",\"type\":\"DateTime\",\"column\":\"updatedAt\"},{\"name\":\"pinned\",\"type\":\"Boolean\",\"column\":\"pinned\"},{\"name\":\"createdAt\",\"type\":\"DateTime\",\"column\":\"createdAt\",\"hidden\":true}],\"lists\":[{\"name\":\"tags\",\"type\":\"String\",\"table\":\"Note_tags\"}]}],\"relations\":[{\"name\":\"Order\",\"table\":\"_Order\",\"ends\":[{\"model\":\"Note\",\"field\":{\"name\":\"next\"},\"list\":false,\"required\":false,\"column\":\"A\"},{\"model\":\"Note\",\"field\":{\"name\":\"previous\"},\"list\":false,\"required\":false,\"column\":\"B\"}]},{\"name\":\"FolderToNote\",\"table\":\"_FolderToNote\",\"ends\":[{\"model\":\"Folder\",\"field\":{\"name\":\"notes\"},\"list\":true,\"required\":false,\"column\":\"A\"},{\"model\":\"Note\",\"field\":{\"name\":\"folder\"},\"list\":false,\"required\":true,\"column\":\"B\"}]}]}');
/*!40000 ALTER TABLE `_bindery_layout` ENABLE KEYS */;
UNLOCK TABLES;
/*!40103 SET TIME_ZONE=@OLD_TIME_ZONE */;

/*!40101 SET SQL_MODE=@OLD_SQL_MODE */;
/*!40014 SET FOREIGN_KEY_CHECKS=@OLD_FOREIGN_KEY_CHECKS */;
/*!40014 SET UNIQUE_CHECKS=@OLD_UNIQUE_CHECKS */;
/*!40101 SET CHARACTER_SET_CLIENT=@OLD_CHARACTER_SET_CLIENT */;
/*!40101 SET CHARACTER_SET_RESULTS=@OLD_CHARACTER_SET_RESULTS */;
/*!40101 SET COLLATION_CONNECTION=@OLD_COLLATION_CONNECTION */;
/*!40111 SET SQL_NOTES=@OLD_SQL_NOTES */;

