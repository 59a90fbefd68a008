"""The other side of a worker, made of OCR-D's own classes.

Usage: ocrd_peer.py AMQP_URL MONGODB_URL
Takes a JSON line [function, argument] at a time, and answers each with a JSON line.
"""
import asyncio
import json
import logging
import sys

from ocrd_network import database
from ocrd_network.constants import JobState
from ocrd_network.models import DBProcessorJob
from ocrd_network.rabbitmq_utils import (
    OcrdProcessingMessage,
    OcrdResultMessage,
    connect_rabbitmq_consumer,
    connect_rabbitmq_publisher,
    verify_and_parse_mq_uri,
)
from ocrd_network.server_utils import create_processing_message
from ocrd_network.utils import generate_id
from pika import BasicProperties

QUEUE = "ocrd-nmalign-merge"
log = logging.getLogger("peer")
broker = verify_and_parse_mq_uri(sys.argv[1])


async def publish(text, properties=None):
    publisher = connect_rabbitmq_publisher(log, broker)
    publisher.create_queue(QUEUE)
    publisher.publish_to_queue(QUEUE, text.encode(), properties=properties)
    publisher.close_connection()


async def add_workspace(fields):
    workspace = await database.db_create_workspace(fields["mets"])
    await database.db_update_workspace(workspace.workspace_id, mets_server_url=fields.get("server"))
    return workspace.workspace_id


def new_job(fields):
    return DBProcessorJob(**{"job_id": generate_id(), "processor_name": QUEUE, "state": JobState.queued, **fields})


async def encode(fields):
    return OcrdProcessingMessage.encode_yml(create_processing_message(log, new_job(fields))).decode()


async def submit(fields):
    # OCR-D's own messages do not outlast a restart of the broker.
    properties = BasicProperties(delivery_mode=2) if fields.pop("persistent", False) else None
    job = await database.db_create_processing_job(new_job(fields))
    await publish(await encode({**fields, "job_id": job.job_id}), properties)
    return job.job_id


async def read_job(job_id):
    return (await database.db_get_processing_job(job_id)).model_dump(mode="json")


async def take_results(queue):
    consumer = connect_rabbitmq_consumer(log, broker)
    consumer.create_queue(queue)
    results = []
    while (message := consumer.get_one_message(queue, auto_ack=True)) and message[0]:
        results.append(vars(OcrdResultMessage.decode_yml(message[2])))
    consumer.close_connection()
    return results


async def main():
    await database.initiate_database(sys.argv[2])
    while line := await asyncio.to_thread(sys.stdin.readline):
        name, argument = json.loads(line)
        print(json.dumps(await globals()[name](argument)), flush=True)


asyncio.run(main())
