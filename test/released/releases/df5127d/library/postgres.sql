--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: NAMESPACE; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA "NAMESPACE";


SET default_tablespace = '';

SET default_table_access_method = "heap";

--
-- Name: Author; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Author" (
    "id" character varying(25) NOT NULL COLLATE "pg_catalog"."C",
    "email" "text" NOT NULL COLLATE "pg_catalog"."C",
    "settings" "text" COLLATE "pg_catalog"."C",
    "joined" timestamp(3) without time zone NOT NULL,
    "changed" timestamp(3) without time zone NOT NULL,
    "mentor" character varying(25) COLLATE "pg_catalog"."C",
    "partner" character varying(25) COLLATE "pg_catalog"."C",
    "card" "uuid",
    "role" "text" NOT NULL COLLATE "pg_catalog"."C"
);


--
-- Name: Book; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Book" (
    "id" integer NOT NULL,
    "title" "text" NOT NULL COLLATE "pg_catalog"."C",
    "inPrint" boolean NOT NULL,
    "pages" integer,
    "price" numeric(65,30),
    "printed" timestamp(3) without time zone,
    "edition" "uuid",
    "catalogued" character varying(25) COLLATE "pg_catalog"."C",
    "aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbl_e3014a33" integer,
    "author" character varying(25) COLLATE "pg_catalog"."C",
    "editor" character varying(25) COLLATE "pg_catalog"."C"
);


--
-- Name: Book_codes; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Book_codes" (
    "nodeId" integer NOT NULL,
    "position" integer NOT NULL,
    "value" character varying(25) NOT NULL COLLATE "pg_catalog"."C"
);


--
-- Name: Book_copies; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Book_copies" (
    "nodeId" integer NOT NULL,
    "position" integer NOT NULL,
    "value" "uuid" NOT NULL
);


--
-- Name: Book_counts; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Book_counts" (
    "nodeId" integer NOT NULL,
    "position" integer NOT NULL,
    "value" integer NOT NULL
);


--
-- Name: Book_dates; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Book_dates" (
    "nodeId" integer NOT NULL,
    "position" integer NOT NULL,
    "value" timestamp(3) without time zone NOT NULL
);


--
-- Name: Book_extras; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Book_extras" (
    "nodeId" integer NOT NULL,
    "position" integer NOT NULL,
    "value" "text" NOT NULL COLLATE "pg_catalog"."C"
);


--
-- Name: Book_flags; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Book_flags" (
    "nodeId" integer NOT NULL,
    "position" integer NOT NULL,
    "value" boolean NOT NULL
);


--
-- Name: Book_id_seq; Type: SEQUENCE; Schema: NAMESPACE; Owner: -
--

CREATE SEQUENCE "NAMESPACE"."Book_id_seq"
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: Book_id_seq; Type: SEQUENCE OWNED BY; Schema: NAMESPACE; Owner: -
--

ALTER SEQUENCE "NAMESPACE"."Book_id_seq" OWNED BY "NAMESPACE"."Book"."id";


--
-- Name: Book_roles; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Book_roles" (
    "nodeId" integer NOT NULL,
    "position" integer NOT NULL,
    "value" "text" NOT NULL COLLATE "pg_catalog"."C"
);


--
-- Name: Book_scores; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Book_scores" (
    "nodeId" integer NOT NULL,
    "position" integer NOT NULL,
    "value" numeric(65,30) NOT NULL
);


--
-- Name: Book_words; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Book_words" (
    "nodeId" integer NOT NULL,
    "position" integer NOT NULL,
    "value" "text" NOT NULL COLLATE "pg_catalog"."C"
);


--
-- Name: Card; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Card" (
    "id" "uuid" NOT NULL
);


--
-- Name: Placement; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Placement" (
    "id" character varying(25) NOT NULL COLLATE "pg_catalog"."C",
    "book" integer NOT NULL,
    "shelf" integer NOT NULL
);


--
-- Name: Shelf; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Shelf" (
    "id" integer NOT NULL,
    "label" "text" COLLATE "pg_catalog"."C"
);


--
-- Name: _AuthorToDesk; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."_AuthorToDesk" (
    "A" character varying(25) NOT NULL COLLATE "pg_catalog"."C",
    "B" character varying(25) NOT NULL COLLATE "pg_catalog"."C"
);


--
-- Name: _Follows; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."_Follows" (
    "A" character varying(25) NOT NULL COLLATE "pg_catalog"."C",
    "B" character varying(25) NOT NULL COLLATE "pg_catalog"."C"
);


--
-- Name: _Likes; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."_Likes" (
    "A" character varying(25) NOT NULL COLLATE "pg_catalog"."C",
    "B" integer NOT NULL
);


--
-- Name: _Near; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."_Near" (
    "A" character varying(25) NOT NULL COLLATE "pg_catalog"."C",
    "B" integer NOT NULL
);


--
-- Name: _bindery_layout; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."_bindery_layout" (
    "id" integer NOT NULL,
    "format" integer NOT NULL,
    "layout" "text" NOT NULL
);


--
-- Name: desks; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."desks" (
    "code" character varying(25) NOT NULL COLLATE "pg_catalog"."C",
    "floor_number" integer
);


--
-- Name: shelf_numbers; Type: SEQUENCE; Schema: NAMESPACE; Owner: -
--

CREATE SEQUENCE "NAMESPACE"."shelf_numbers"
    START WITH 100
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: shelf_numbers; Type: SEQUENCE OWNED BY; Schema: NAMESPACE; Owner: -
--

ALTER SEQUENCE "NAMESPACE"."shelf_numbers" OWNED BY "NAMESPACE"."Shelf"."id";


--
-- Name: Book id; Type: DEFAULT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book" ALTER COLUMN "id" SET DEFAULT "nextval"('"NAMESPACE"."Book_id_seq"'::"regclass");


--
-- Name: Shelf id; Type: DEFAULT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Shelf" ALTER COLUMN "id" SET DEFAULT "nextval"('"NAMESPACE"."shelf_numbers"'::"regclass");


--
-- Data for Name: Author; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Author" VALUES ('ann', 'ann@example.com', '{"dark":true,"sizes":[1,2.5,null],"text":"it''s \"quoted\"; \\ back\nslash, é, 日本 and 🦉"}', '2026-12-21 03:14:00.125', '2026-12-21 03:14:00.125', NULL, NULL, '0b0e7c5e-3f0a-4c57-9d55-6a1f2f6c8e11', 'EDITOR');
INSERT INTO "NAMESPACE"."Author" VALUES ('bob', 'bob@example.com', NULL, '2026-12-21 03:14:00.143', '2026-12-21 03:14:00.143', 'ann', 'ann', NULL, 'READER');


--
-- Data for Name: Book; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Book" VALUES (1, 'it''s "quoted"; \ back
slash, é, 日本 and 🦉', false, 2147483647, 19.990000000000000000000000000000, '2020-01-02 03:04:05.678', '0b0e7c5e-3f0a-4c57-9d55-6a1f2f6c8e11', 'c1', 9, 'ann', 'bob');
INSERT INTO "NAMESPACE"."Book" VALUES (2, '', true, NULL, NULL, NULL, NULL, NULL, NULL, 'bob', NULL);


--
-- Data for Name: Book_codes; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Book_codes" VALUES (1, 1000, 'x1');


--
-- Data for Name: Book_copies; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Book_copies" VALUES (1, 1000, '0b0e7c5e-3f0a-4c57-9d55-6a1f2f6c8e11');


--
-- Data for Name: Book_counts; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Book_counts" VALUES (1, 1000, 3);
INSERT INTO "NAMESPACE"."Book_counts" VALUES (1, 2000, -2147483648);
INSERT INTO "NAMESPACE"."Book_counts" VALUES (1, 3000, 0);


--
-- Data for Name: Book_dates; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Book_dates" VALUES (1, 1000, '1969-12-31 23:59:59.999');
INSERT INTO "NAMESPACE"."Book_dates" VALUES (1, 2000, '2038-01-19 03:14:08');


--
-- Data for Name: Book_extras; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Book_extras" VALUES (1, 1000, '{"a":[1]}');
INSERT INTO "NAMESPACE"."Book_extras" VALUES (1, 2000, '[true]');


--
-- Data for Name: Book_flags; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Book_flags" VALUES (1, 1000, true);
INSERT INTO "NAMESPACE"."Book_flags" VALUES (1, 2000, false);


--
-- Data for Name: Book_roles; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Book_roles" VALUES (1, 1000, 'EDITOR');
INSERT INTO "NAMESPACE"."Book_roles" VALUES (1, 2000, 'READER');


--
-- Data for Name: Book_scores; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Book_scores" VALUES (1, 1000, 0.100000000000000000000000000000);
INSERT INTO "NAMESPACE"."Book_scores" VALUES (1, 2000, -2.500000000000000000000000000000);
INSERT INTO "NAMESPACE"."Book_scores" VALUES (1, 3000, 10000000000.000000000000000000000000000000);


--
-- Data for Name: Book_words; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Book_words" VALUES (1, 1000, 'z');
INSERT INTO "NAMESPACE"."Book_words" VALUES (1, 2000, '');
INSERT INTO "NAMESPACE"."Book_words" VALUES (1, 3000, 'it''s "quoted"; \ back
slash, é, 日本 and 🦉');
INSERT INTO "NAMESPACE"."Book_words" VALUES (1, 4000, 'z');


--
-- Data for Name: Card; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Card" VALUES ('0b0e7c5e-3f0a-4c57-9d55-6a1f2f6c8e11');


--
-- Data for Name: Placement; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Placement" VALUES ('cmxwpatm10000zo43yq062lmz', 1, 100);
INSERT INTO "NAMESPACE"."Placement" VALUES ('cmxwpatm50000zo43ri5qvq07', 1, 101);


--
-- Data for Name: Shelf; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Shelf" VALUES (100, 'top');
INSERT INTO "NAMESPACE"."Shelf" VALUES (101, NULL);


--
-- Data for Name: _AuthorToDesk; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."_AuthorToDesk" VALUES ('ann', 'd1');


--
-- Data for Name: _Follows; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."_Follows" VALUES ('bob', 'ann');


--
-- Data for Name: _Likes; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."_Likes" VALUES ('bob', 1);


--
-- Data for Name: _Near; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."_Near" VALUES ('d1', 100);


--
-- Data for Name: _bindery_layout; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."_bindery_layout" VALUES (1, 1, '{"models":[{"name":"Author","table":"Author","columns":[{"name":"id","type":"ID","column":"id","unique":true},{"name":"email","type":"String","column":"email","unique":true},{"name":"role","type":"Enum","values":["READER","EDITOR"],"column":"role"},{"name":"settings","type":"Json","column":"settings"},{"name":"joined","type":"DateTime","column":"joined"},{"name":"changed","type":"DateTime","column":"changed"}],"lists":[]},{"name":"Card","table":"Card","columns":[{"name":"id","type":"UUID","column":"id","unique":true}],"lists":[]},{"name":"Desk","table":"desks","columns":[{"name":"code","type":"ID","column":"code","unique":true},{"name":"floor","type":"Int","column":"floor_number"}],"lists":[]},{"name":"Book","table":"Book","columns":[{"name":"id","type":"Int","column":"id","unique":true},{"name":"title","type":"String","column":"title"},{"name":"inPrint","type":"Boolean","column":"inPrint"},{"name":"pages","type":"Int","column":"pages"},{"name":"price","type":"Float","column":"price"},{"name":"printed","type":"DateTime","column":"printed"},{"name":"edition","type":"UUID","column":"edition"},{"name":"catalogued","type":"ID","column":"catalogued"},{"name":"aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull","type":"Int","column":"aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbl_e3014a33","unique":true}],"lists":[{"name":"words","type":"String","table":"Book_words"},{"name":"counts","type":"Int","table":"Book_counts"},{"name":"scores","type":"Float","table":"Book_scores"},{"name":"flags","type":"Boolean","table":"Book_flags"},{"name":"dates","type":"DateTime","table":"Book_dates"},{"name":"extras","type":"Json","table":"Book_extras"},{"name":"roles","type":"Enum","values":["READER","EDITOR"],"table":"Book_roles"},{"name":"codes","type":"ID","table":"Book_codes"},{"name":"copies","type":"UUID","table":"Book_copies"}]},{"name":"Shelf","table":"Shelf","columns":[{"name":"id","type":"Int","column":"id","unique":true},{"name":"label","type":"String","column":"label"}],"lists":[]}],"relations":[{"name":"Follows","table":"_Follows","ends":[{"model":"Author","field":{"name":"fans","oldName":"watchers"},"list":true,"required":false,"column":"B"},{"model":"Author","field":{"name":"idols"},"list":true,"required":false,"column":"A"}],"declared":"table"},{"name":"Mentoring","table":"Author","ends":[{"model":"Author","field":{"name":"mentor"},"list":false,"required":false,"declaredHolder":true},{"model":"Author","field":{"name":"pupils"},"list":true,"required":false,"column":"mentor"}],"declared":"inline"},{"name":"Partners","table":"Author","ends":[{"model":"Author","field":{"name":"partner"},"list":false,"required":false,"declaredHolder":true},{"model":"Author","field":{"name":"partnerOf"},"list":false,"required":false,"column":"partner"}],"declared":"inline"},{"name":"Wrote","table":"Book","ends":[{"model":"Author","field":{"name":"books"},"list":true,"required":false,"column":"author"},{"model":"Book","field":{"name":"author"},"list":false,"required":true,"declaredHolder":true}],"declared":"inline"},{"name":"Likes","table":"_Likes","ends":[{"model":"Author","field":{"name":"liked"},"list":true,"required":false,"column":"A"},{"model":"Book","list":true,"required":false,"column":"B"}],"declared":"table"},{"name":"Edited","table":"Book","ends":[{"model":"Author","list":true,"required":false,"column":"editor"},{"model":"Book","field":{"name":"editor"},"list":false,"required":false,"declaredHolder":true}],"declared":"inline"},{"name":"Placement","table":"Placement","ends":[{"model":"Book","field":{"name":"shelves"},"list":true,"required":false,"column":"book"},{"model":"Shelf","field":{"name":"books"},"list":true,"required":false,"column":"shelf"}],"declared":"table"},{"name":"Near","table":"_Near","ends":[{"model":"Desk","list":true,"required":false,"column":"A"},{"model":"Shelf","field":{"name":"desks"},"list":true,"required":false,"column":"B"}],"declared":"table"},{"name":"AuthorToCard","table":"Author","ends":[{"model":"Author","field":{"name":"card"},"list":false,"required":false,"declaredHolder":true},{"model":"Card","field":{"name":"holder"},"list":false,"required":true,"column":"card"}],"declared":"inline"},{"name":"AuthorToDesk","table":"_AuthorToDesk","ends":[{"model":"Author","field":{"name":"desk"},"list":false,"required":false,"column":"A"},{"model":"Desk","field":{"name":"user"},"list":false,"required":false,"column":"B"}],"declared":"table"}]}');


--
-- Data for Name: desks; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."desks" VALUES ('d1', -1);


--
-- Name: Book_id_seq; Type: SEQUENCE SET; Schema: NAMESPACE; Owner: -
--

SELECT pg_catalog.setval('"NAMESPACE"."Book_id_seq"', 3, true);


--
-- Name: shelf_numbers; Type: SEQUENCE SET; Schema: NAMESPACE; Owner: -
--

SELECT pg_catalog.setval('"NAMESPACE"."shelf_numbers"', 101, true);


--
-- Name: Author Author_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Author"
    ADD CONSTRAINT "Author_pkey" PRIMARY KEY ("id");


--
-- Name: Book_codes Book_codes_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_codes"
    ADD CONSTRAINT "Book_codes_pkey" PRIMARY KEY ("nodeId", "position");


--
-- Name: Book_copies Book_copies_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_copies"
    ADD CONSTRAINT "Book_copies_pkey" PRIMARY KEY ("nodeId", "position");


--
-- Name: Book_counts Book_counts_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_counts"
    ADD CONSTRAINT "Book_counts_pkey" PRIMARY KEY ("nodeId", "position");


--
-- Name: Book_dates Book_dates_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_dates"
    ADD CONSTRAINT "Book_dates_pkey" PRIMARY KEY ("nodeId", "position");


--
-- Name: Book_extras Book_extras_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_extras"
    ADD CONSTRAINT "Book_extras_pkey" PRIMARY KEY ("nodeId", "position");


--
-- Name: Book_flags Book_flags_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_flags"
    ADD CONSTRAINT "Book_flags_pkey" PRIMARY KEY ("nodeId", "position");


--
-- Name: Book Book_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book"
    ADD CONSTRAINT "Book_pkey" PRIMARY KEY ("id");


--
-- Name: Book_roles Book_roles_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_roles"
    ADD CONSTRAINT "Book_roles_pkey" PRIMARY KEY ("nodeId", "position");


--
-- Name: Book_scores Book_scores_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_scores"
    ADD CONSTRAINT "Book_scores_pkey" PRIMARY KEY ("nodeId", "position");


--
-- Name: Book_words Book_words_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_words"
    ADD CONSTRAINT "Book_words_pkey" PRIMARY KEY ("nodeId", "position");


--
-- Name: Card Card_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Card"
    ADD CONSTRAINT "Card_pkey" PRIMARY KEY ("id");


--
-- Name: Placement Placement_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Placement"
    ADD CONSTRAINT "Placement_pkey" PRIMARY KEY ("id");


--
-- Name: Shelf Shelf_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Shelf"
    ADD CONSTRAINT "Shelf_pkey" PRIMARY KEY ("id");


--
-- Name: _bindery_layout _bindery_layout_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."_bindery_layout"
    ADD CONSTRAINT "_bindery_layout_pkey" PRIMARY KEY ("id");


--
-- Name: desks desks_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."desks"
    ADD CONSTRAINT "desks_pkey" PRIMARY KEY ("code");


--
-- Name: Author.email._UNIQUE; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE UNIQUE INDEX "Author.email._UNIQUE" ON "NAMESPACE"."Author" USING "btree" ("email");


--
-- Name: Author_card_idx; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE INDEX "Author_card_idx" ON "NAMESPACE"."Author" USING "btree" ("card", "id");


--
-- Name: Author_mentor_idx; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE INDEX "Author_mentor_idx" ON "NAMESPACE"."Author" USING "btree" ("mentor", "id");


--
-- Name: Author_partner_idx; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE INDEX "Author_partner_idx" ON "NAMESPACE"."Author" USING "btree" ("partner", "id");


--
-- Name: Book.aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabases_22d4cb70; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE UNIQUE INDEX "Book.aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabases_22d4cb70" ON "NAMESPACE"."Book" USING "btree" ("aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbl_e3014a33");


--
-- Name: Book_author_idx; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE INDEX "Book_author_idx" ON "NAMESPACE"."Book" USING "btree" ("author", "id");


--
-- Name: Book_editor_idx; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE INDEX "Book_editor_idx" ON "NAMESPACE"."Book" USING "btree" ("editor", "id");


--
-- Name: Placement_AB_unique; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE UNIQUE INDEX "Placement_AB_unique" ON "NAMESPACE"."Placement" USING "btree" ("book", "shelf");


--
-- Name: Placement_B; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE INDEX "Placement_B" ON "NAMESPACE"."Placement" USING "btree" ("shelf", "book");


--
-- Name: _AuthorToDesk_AB_unique; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE UNIQUE INDEX "_AuthorToDesk_AB_unique" ON "NAMESPACE"."_AuthorToDesk" USING "btree" ("A", "B");


--
-- Name: _AuthorToDesk_B; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE INDEX "_AuthorToDesk_B" ON "NAMESPACE"."_AuthorToDesk" USING "btree" ("B", "A");


--
-- Name: _Follows_AB_unique; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE UNIQUE INDEX "_Follows_AB_unique" ON "NAMESPACE"."_Follows" USING "btree" ("A", "B");


--
-- Name: _Follows_B; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE INDEX "_Follows_B" ON "NAMESPACE"."_Follows" USING "btree" ("B", "A");


--
-- Name: _Likes_AB_unique; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE UNIQUE INDEX "_Likes_AB_unique" ON "NAMESPACE"."_Likes" USING "btree" ("A", "B");


--
-- Name: _Likes_B; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE INDEX "_Likes_B" ON "NAMESPACE"."_Likes" USING "btree" ("B", "A");


--
-- Name: _Near_AB_unique; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE UNIQUE INDEX "_Near_AB_unique" ON "NAMESPACE"."_Near" USING "btree" ("A", "B");


--
-- Name: _Near_B; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE INDEX "_Near_B" ON "NAMESPACE"."_Near" USING "btree" ("B", "A");


--
-- Name: Author Author_card_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Author"
    ADD CONSTRAINT "Author_card_fkey" FOREIGN KEY ("card") REFERENCES "NAMESPACE"."Card"("id") ON DELETE SET NULL;


--
-- Name: Author Author_mentor_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Author"
    ADD CONSTRAINT "Author_mentor_fkey" FOREIGN KEY ("mentor") REFERENCES "NAMESPACE"."Author"("id") ON DELETE SET NULL;


--
-- Name: Author Author_partner_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Author"
    ADD CONSTRAINT "Author_partner_fkey" FOREIGN KEY ("partner") REFERENCES "NAMESPACE"."Author"("id") ON DELETE SET NULL;


--
-- Name: Book Book_author_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book"
    ADD CONSTRAINT "Book_author_fkey" FOREIGN KEY ("author") REFERENCES "NAMESPACE"."Author"("id") ON DELETE SET NULL;


--
-- Name: Book_codes Book_codes_nodeId_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_codes"
    ADD CONSTRAINT "Book_codes_nodeId_fkey" FOREIGN KEY ("nodeId") REFERENCES "NAMESPACE"."Book"("id") ON DELETE CASCADE;


--
-- Name: Book_copies Book_copies_nodeId_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_copies"
    ADD CONSTRAINT "Book_copies_nodeId_fkey" FOREIGN KEY ("nodeId") REFERENCES "NAMESPACE"."Book"("id") ON DELETE CASCADE;


--
-- Name: Book_counts Book_counts_nodeId_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_counts"
    ADD CONSTRAINT "Book_counts_nodeId_fkey" FOREIGN KEY ("nodeId") REFERENCES "NAMESPACE"."Book"("id") ON DELETE CASCADE;


--
-- Name: Book_dates Book_dates_nodeId_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_dates"
    ADD CONSTRAINT "Book_dates_nodeId_fkey" FOREIGN KEY ("nodeId") REFERENCES "NAMESPACE"."Book"("id") ON DELETE CASCADE;


--
-- Name: Book Book_editor_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book"
    ADD CONSTRAINT "Book_editor_fkey" FOREIGN KEY ("editor") REFERENCES "NAMESPACE"."Author"("id") ON DELETE SET NULL;


--
-- Name: Book_extras Book_extras_nodeId_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_extras"
    ADD CONSTRAINT "Book_extras_nodeId_fkey" FOREIGN KEY ("nodeId") REFERENCES "NAMESPACE"."Book"("id") ON DELETE CASCADE;


--
-- Name: Book_flags Book_flags_nodeId_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_flags"
    ADD CONSTRAINT "Book_flags_nodeId_fkey" FOREIGN KEY ("nodeId") REFERENCES "NAMESPACE"."Book"("id") ON DELETE CASCADE;


--
-- Name: Book_roles Book_roles_nodeId_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_roles"
    ADD CONSTRAINT "Book_roles_nodeId_fkey" FOREIGN KEY ("nodeId") REFERENCES "NAMESPACE"."Book"("id") ON DELETE CASCADE;


--
-- Name: Book_scores Book_scores_nodeId_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_scores"
    ADD CONSTRAINT "Book_scores_nodeId_fkey" FOREIGN KEY ("nodeId") REFERENCES "NAMESPACE"."Book"("id") ON DELETE CASCADE;


--
-- Name: Book_words Book_words_nodeId_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Book_words"
    ADD CONSTRAINT "Book_words_nodeId_fkey" FOREIGN KEY ("nodeId") REFERENCES "NAMESPACE"."Book"("id") ON DELETE CASCADE;


--
-- Name: Placement Placement_book_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Placement"
    ADD CONSTRAINT "Placement_book_fkey" FOREIGN KEY ("book") REFERENCES "NAMESPACE"."Book"("id") ON DELETE CASCADE;


--
-- Name: Placement Placement_shelf_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Placement"
    ADD CONSTRAINT "Placement_shelf_fkey" FOREIGN KEY ("shelf") REFERENCES "NAMESPACE"."Shelf"("id") ON DELETE CASCADE;


--
-- Name: _AuthorToDesk _AuthorToDesk_A_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."_AuthorToDesk"
    ADD CONSTRAINT "_AuthorToDesk_A_fkey" FOREIGN KEY ("A") REFERENCES "NAMESPACE"."Author"("id") ON DELETE CASCADE;


--
-- Name: _AuthorToDesk _AuthorToDesk_B_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."_AuthorToDesk"
    ADD CONSTRAINT "_AuthorToDesk_B_fkey" FOREIGN KEY ("B") REFERENCES "NAMESPACE"."desks"("code") ON DELETE CASCADE;


--
-- Name: _Follows _Follows_A_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."_Follows"
    ADD CONSTRAINT "_Follows_A_fkey" FOREIGN KEY ("A") REFERENCES "NAMESPACE"."Author"("id") ON DELETE CASCADE;


--
-- Name: _Follows _Follows_B_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."_Follows"
    ADD CONSTRAINT "_Follows_B_fkey" FOREIGN KEY ("B") REFERENCES "NAMESPACE"."Author"("id") ON DELETE CASCADE;


--
-- Name: _Likes _Likes_A_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."_Likes"
    ADD CONSTRAINT "_Likes_A_fkey" FOREIGN KEY ("A") REFERENCES "NAMESPACE"."Author"("id") ON DELETE CASCADE;


--
-- Name: _Likes _Likes_B_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."_Likes"
    ADD CONSTRAINT "_Likes_B_fkey" FOREIGN KEY ("B") REFERENCES "NAMESPACE"."Book"("id") ON DELETE CASCADE;


--
-- Name: _Near _Near_A_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."_Near"
    ADD CONSTRAINT "_Near_A_fkey" FOREIGN KEY ("A") REFERENCES "NAMESPACE"."desks"("code") ON DELETE CASCADE;


--
-- Name: _Near _Near_B_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."_Near"
    ADD CONSTRAINT "_Near_B_fkey" FOREIGN KEY ("B") REFERENCES "NAMESPACE"."Shelf"("id") ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--


