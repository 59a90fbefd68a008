# This is the version of OCR-D core that the tests run against.
ARG DOCKER_BASE_IMAGE=ocrd/core:v3.13.3
# Its node binary is copied into the base image, so both need glibc.
ARG NODE_IMAGE=node:22-bookworm-slim

FROM $NODE_IMAGE AS build
WORKDIR /build
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN node scripts/build.js \
    && npm prune --omit=dev --ignore-scripts --no-audit --no-fund \
    && mkdir /runtime \
    && mv bin dist node_modules presets LICENSE ocrd-tool.json package.json /runtime \
    && chmod -R a+rX /runtime \
    && chmod a+x /runtime/bin/*

FROM $DOCKER_BASE_IMAGE
ARG DOCKER_BASE_IMAGE
ARG VCS_REF=unknown
ARG BUILD_DATE=unknown
ARG VCS_URL=unknown
ARG MAINTAINER=unknown
# Each is set even if unknown: the base image's value would pass this one off as OCR-D's own.
LABEL maintainer="$MAINTAINER" \
      org.label-schema.vcs-ref="$VCS_REF" \
      org.label-schema.vcs-url="$VCS_URL" \
      org.label-schema.build-date="$BUILD_DATE" \
      org.opencontainers.image.vendor="$MAINTAINER" \
      org.opencontainers.image.source="$VCS_URL" \
      org.opencontainers.image.documentation="$VCS_URL" \
      org.opencontainers.image.title="nmalign" \
      org.opencontainers.image.description="Puts the right transcription into each OCR line" \
      org.opencontainers.image.licenses="MIT" \
      org.opencontainers.image.revision="$VCS_REF" \
      org.opencontainers.image.created="$BUILD_DATE" \
      org.opencontainers.image.base.name="$DOCKER_BASE_IMAGE"

# Presets are then in the same place for every user.
ENV XDG_DATA_HOME=/usr/local/share

COPY --from=build /usr/local/bin/node /usr/local/bin/node
COPY --from=build /runtime /usr/local/lib/nmalign
RUN ln -s /usr/local/lib/nmalign/bin/* /usr/local/bin/

# A Processing Server takes jobs only for the tools in the ocrd-all-tool.json of its own installation.
RUN if command -v ocrd >/dev/null; then \
      ocrd-nmalign-merge --dump-json | python3 -c 'import json, pathlib, sys, ocrd; \
file = pathlib.Path(ocrd.__path__[0], "ocrd-all-tool.json"); \
tools = json.loads(file.read_bytes()) if file.exists() else {}; \
file.write_text(json.dumps({**tools, "ocrd-nmalign-merge": json.load(sys.stdin)}, indent=1))'; \
    fi

WORKDIR /data
VOLUME /data
