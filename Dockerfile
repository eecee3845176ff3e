FROM node:22-bookworm-slim
RUN mkdir /app /data && chown node /app /data
USER node
WORKDIR /app
COPY --chown=node . .
RUN npm run build && rm -rf .next/cache ~/.npm
ENV CASELOT_DATA_DIR=/data HOST=0.0.0.0
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=2m CMD node -e "fetch('http://127.0.0.1:3000/healthz').then((r) => process.exit(r.ok ? 0 : 1))"
ENTRYPOINT ["node", "bin/caselot.js"]
CMD ["start"]
