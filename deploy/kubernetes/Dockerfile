# A student's server for Zero to JupyterHub. From the root of the clone:
#   docker build --file deploy/kubernetes/Dockerfile --tag REGISTRY/heat-transfer:TAG .
FROM python:3.13-slim AS wheel
COPY . /course
RUN pip wheel --no-deps --wheel-dir /wheel /course

# Only the wheel comes across, and it holds no solutions.
FROM python:3.13-slim
RUN apt-get update && apt-get install --yes --no-install-recommends tini && rm -rf /var/lib/apt/lists/*
COPY --from=wheel /wheel/*.whl /course/constraints.txt /install/
# JupyterHub here must have the major version of the chart's own, which is not that of the pins.
ARG JUPYTERHUB=5.5.0
RUN sed --in-place '/^jupyterhub==/d' /install/constraints.txt \
 && pip install --no-cache-dir --only-binary :all: --constraint /install/constraints.txt \
        /install/*.whl "jupyterhub==$JUPYTERHUB"
RUN useradd --create-home --uid 1000 --gid 100 --shell /bin/bash jovyan
USER 1000
WORKDIR /home/jovyan
ENV HOME=/home/jovyan JUPYTER_RUNTIME_DIR=/tmp/jupyter OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1
ENTRYPOINT ["tini", "--"]
CMD ["python", "-I", "-m", "htcourse._hub.student_server"]
