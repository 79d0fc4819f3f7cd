FROM node:24-slim
ENV NODE_ENV=production HOST=0.0.0.0
WORKDIR /app

# .dockerignore keeps .env out of the image. Give the settings to `docker run`.
COPY . .
# This Node has SQLite built in, so no package needs to compile anything.
RUN npm install --omit=dev --ignore-scripts && npm run generate

# A SQLite file belongs in a volume that is mounted here.
RUN mkdir /data && chown node /data
USER node
EXPOSE 4000
CMD ["node", "--import", "tsx", "src/main.ts"]
