-- The tables of format version 1. Every release must open them: never edit this file.
CREATE SCHEMA "NAMESPACE";
CREATE TABLE "NAMESPACE"."Author" (
  "id" varchar(25) COLLATE "C" NOT NULL,
  "email" text COLLATE "C" NOT NULL,
  "role" text COLLATE "C" NOT NULL,
  "settings" text COLLATE "C",
  "joined" timestamp(3) NOT NULL,
  CONSTRAINT "Author_pkey" PRIMARY KEY ("id")
);
CREATE UNIQUE INDEX "Author.email._UNIQUE" ON "NAMESPACE"."Author" ("email");
CREATE SEQUENCE IF NOT EXISTS "NAMESPACE"."Post_id_seq" START 1;
CREATE TABLE "NAMESPACE"."Post" (
  "id" integer DEFAULT nextval('"NAMESPACE"."Post_id_seq"') NOT NULL,
  "live" boolean NOT NULL,
  "score" numeric(65,30),
  "aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbl_e3014a33" integer,
  CONSTRAINT "Post_pkey" PRIMARY KEY ("id")
);
ALTER SEQUENCE "NAMESPACE"."Post_id_seq" OWNED BY "NAMESPACE"."Post"."id";
CREATE TABLE "NAMESPACE"."Post_tags" (
  "nodeId" integer NOT NULL,
  "position" integer NOT NULL,
  "value" text COLLATE "C" NOT NULL,
  CONSTRAINT "Post_tags_pkey" PRIMARY KEY ("nodeId", "position"),
  FOREIGN KEY ("nodeId") REFERENCES "NAMESPACE"."Post" ("id") ON DELETE CASCADE
);
ALTER TABLE "NAMESPACE"."Post" ADD COLUMN "author" varchar(25) COLLATE "C" REFERENCES "NAMESPACE"."Author" ("id") ON DELETE SET NULL;
CREATE INDEX "Post_author_idx" ON "NAMESPACE"."Post" ("author", "id");
CREATE TABLE "NAMESPACE"."_Follows" (
  "A" varchar(25) COLLATE "C" NOT NULL,
  "B" varchar(25) COLLATE "C" NOT NULL,
  FOREIGN KEY ("A") REFERENCES "NAMESPACE"."Author" ("id") ON DELETE CASCADE,
  FOREIGN KEY ("B") REFERENCES "NAMESPACE"."Author" ("id") ON DELETE CASCADE
);
CREATE UNIQUE INDEX "_Follows_AB_unique" ON "NAMESPACE"."_Follows" ("A", "B");
CREATE INDEX "_Follows_B" ON "NAMESPACE"."_Follows" ("B", "A");
CREATE TABLE "NAMESPACE"."_bindery_layout" (id integer PRIMARY KEY, format integer NOT NULL, layout text NOT NULL);
