-- The tables of format version 1. Every release must open them: never edit this file.
CREATE TABLE "Author" (
  "id" TEXT NOT NULL,
  "email" TEXT NOT NULL,
  "role" TEXT NOT NULL,
  "settings" TEXT,
  "joined" TEXT NOT NULL,
  PRIMARY KEY ("id")
);
CREATE UNIQUE INDEX "Author.email._UNIQUE" ON "Author" ("email");
CREATE TABLE "Post" (
  "id" INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,
  "live" INTEGER NOT NULL,
  "score" REAL,
  "aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbl_e3014a33" INTEGER
);
CREATE TABLE "Post_tags" (
  "nodeId" INTEGER NOT NULL,
  "position" INTEGER NOT NULL,
  "value" TEXT NOT NULL,
  PRIMARY KEY ("nodeId", "position"),
  FOREIGN KEY ("nodeId") REFERENCES "Post" ("id") ON DELETE CASCADE
);
ALTER TABLE "Post" ADD COLUMN "author" TEXT REFERENCES "Author" ("id") ON DELETE SET NULL;
CREATE INDEX "Post_author_idx" ON "Post" ("author", "id");
CREATE TABLE "_Follows" (
  "A" TEXT NOT NULL,
  "B" TEXT NOT NULL,
  FOREIGN KEY ("A") REFERENCES "Author" ("id") ON DELETE CASCADE,
  FOREIGN KEY ("B") REFERENCES "Author" ("id") ON DELETE CASCADE
);
CREATE UNIQUE INDEX "_Follows_AB_unique" ON "_Follows" ("A", "B");
CREATE INDEX "_Follows_B" ON "_Follows" ("B", "A");
CREATE TABLE "_bindery_layout" (id integer PRIMARY KEY, format integer NOT NULL, layout text NOT NULL);
