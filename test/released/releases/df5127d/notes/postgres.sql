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
-- Name: Folder; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Folder" (
    "id" character varying(25) NOT NULL COLLATE "pg_catalog"."C",
    "name" "text" NOT NULL COLLATE "pg_catalog"."C",
    "createdAt" timestamp(3) without time zone NOT NULL,
    "updatedAt" timestamp(3) without time zone NOT NULL
);


--
-- Name: Note; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Note" (
    "id" character varying(25) NOT NULL COLLATE "pg_catalog"."C",
    "updatedAt" timestamp(3) without time zone NOT NULL,
    "pinned" boolean NOT NULL,
    "createdAt" timestamp(3) without time zone NOT NULL
);


--
-- Name: Note_tags; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."Note_tags" (
    "nodeId" character varying(25) NOT NULL COLLATE "pg_catalog"."C",
    "position" integer NOT NULL,
    "value" "text" NOT NULL COLLATE "pg_catalog"."C"
);


--
-- Name: _FolderToNote; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."_FolderToNote" (
    "A" character varying(25) NOT NULL COLLATE "pg_catalog"."C",
    "B" character varying(25) NOT NULL COLLATE "pg_catalog"."C"
);


--
-- Name: _Order; Type: TABLE; Schema: NAMESPACE; Owner: -
--

CREATE TABLE "NAMESPACE"."_Order" (
    "A" character varying(25) NOT NULL COLLATE "pg_catalog"."C",
    "B" character varying(25) NOT NULL COLLATE "pg_catalog"."C"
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
-- Data for Name: Folder; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Folder" VALUES ('cmxwpavhf0000zo43ak6cgsod', 'inbox', '2026-12-21 03:14:02.595', '2026-12-21 03:14:02.595');


--
-- Data for Name: Note; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Note" VALUES ('cmxwpavhn0000zo43owmc9ryi', '2026-12-21 03:14:02.603', false, '2026-12-21 03:14:02.603');
INSERT INTO "NAMESPACE"."Note" VALUES ('cmxwpavhp0000zo4341otrwt8', '2026-12-21 03:14:02.603', true, '2026-12-21 03:14:02.603');


--
-- Data for Name: Note_tags; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."Note_tags" VALUES ('cmxwpavhn0000zo43owmc9ryi', 1000, 'b');
INSERT INTO "NAMESPACE"."Note_tags" VALUES ('cmxwpavhn0000zo43owmc9ryi', 2000, 'a');


--
-- Data for Name: _FolderToNote; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."_FolderToNote" VALUES ('cmxwpavhf0000zo43ak6cgsod', 'cmxwpavhp0000zo4341otrwt8');
INSERT INTO "NAMESPACE"."_FolderToNote" VALUES ('cmxwpavhf0000zo43ak6cgsod', 'cmxwpavhn0000zo43owmc9ryi');


--
-- Data for Name: _Order; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."_Order" VALUES ('cmxwpavhn0000zo43owmc9ryi', 'cmxwpavhp0000zo4341otrwt8');


--
-- Data for Name: _bindery_layout; Type: TABLE DATA; Schema: NAMESPACE; Owner: -
--

INSERT INTO "NAMESPACE"."_bindery_layout" VALUES (1, 1, '{"models":[{"name":"Folder","table":"Folder","columns":[{"name":"name","type":"String","column":"name","unique":true},{"name":"id","type":"ID","column":"id","unique":true,"hidden":true},{"name":"createdAt","type":"DateTime","column":"createdAt","hidden":true},{"name":"updatedAt","type":"DateTime","column":"updatedAt","hidden":true}],"lists":[]},{"name":"Note","table":"Note","columns":[{"name":"id","type":"ID","column":"id","unique":true},{"name":"updatedAt","type":"DateTime","column":"updatedAt"},{"name":"pinned","type":"Boolean","column":"pinned"},{"name":"createdAt","type":"DateTime","column":"createdAt","hidden":true}],"lists":[{"name":"tags","type":"String","table":"Note_tags"}]}],"relations":[{"name":"Order","table":"_Order","ends":[{"model":"Note","field":{"name":"next"},"list":false,"required":false,"column":"A"},{"model":"Note","field":{"name":"previous"},"list":false,"required":false,"column":"B"}]},{"name":"FolderToNote","table":"_FolderToNote","ends":[{"model":"Folder","field":{"name":"notes"},"list":true,"required":false,"column":"A"},{"model":"Note","field":{"name":"folder"},"list":false,"required":true,"column":"B"}]}]}');


--
-- Name: Folder Folder_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Folder"
    ADD CONSTRAINT "Folder_pkey" PRIMARY KEY ("id");


--
-- Name: Note Note_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Note"
    ADD CONSTRAINT "Note_pkey" PRIMARY KEY ("id");


--
-- Name: Note_tags Note_tags_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Note_tags"
    ADD CONSTRAINT "Note_tags_pkey" PRIMARY KEY ("nodeId", "position");


--
-- Name: _bindery_layout _bindery_layout_pkey; Type: CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."_bindery_layout"
    ADD CONSTRAINT "_bindery_layout_pkey" PRIMARY KEY ("id");


--
-- Name: Folder.name._UNIQUE; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE UNIQUE INDEX "Folder.name._UNIQUE" ON "NAMESPACE"."Folder" USING "btree" ("name");


--
-- Name: _FolderToNote_AB_unique; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE UNIQUE INDEX "_FolderToNote_AB_unique" ON "NAMESPACE"."_FolderToNote" USING "btree" ("A", "B");


--
-- Name: _FolderToNote_B; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE INDEX "_FolderToNote_B" ON "NAMESPACE"."_FolderToNote" USING "btree" ("B", "A");


--
-- Name: _Order_AB_unique; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE UNIQUE INDEX "_Order_AB_unique" ON "NAMESPACE"."_Order" USING "btree" ("A", "B");


--
-- Name: _Order_B; Type: INDEX; Schema: NAMESPACE; Owner: -
--

CREATE INDEX "_Order_B" ON "NAMESPACE"."_Order" USING "btree" ("B", "A");


--
-- Name: Note_tags Note_tags_nodeId_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."Note_tags"
    ADD CONSTRAINT "Note_tags_nodeId_fkey" FOREIGN KEY ("nodeId") REFERENCES "NAMESPACE"."Note"("id") ON DELETE CASCADE;


--
-- Name: _FolderToNote _FolderToNote_A_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."_FolderToNote"
    ADD CONSTRAINT "_FolderToNote_A_fkey" FOREIGN KEY ("A") REFERENCES "NAMESPACE"."Folder"("id") ON DELETE CASCADE;


--
-- Name: _FolderToNote _FolderToNote_B_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."_FolderToNote"
    ADD CONSTRAINT "_FolderToNote_B_fkey" FOREIGN KEY ("B") REFERENCES "NAMESPACE"."Note"("id") ON DELETE CASCADE;


--
-- Name: _Order _Order_A_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."_Order"
    ADD CONSTRAINT "_Order_A_fkey" FOREIGN KEY ("A") REFERENCES "NAMESPACE"."Note"("id") ON DELETE CASCADE;


--
-- Name: _Order _Order_B_fkey; Type: FK CONSTRAINT; Schema: NAMESPACE; Owner: -
--

ALTER TABLE ONLY "NAMESPACE"."_Order"
    ADD CONSTRAINT "_Order_B_fkey" FOREIGN KEY ("B") REFERENCES "NAMESPACE"."Note"("id") ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--


