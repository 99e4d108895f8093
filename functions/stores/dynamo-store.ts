import type { AttributeValue } from '@aws-sdk/client-dynamodb';
import { marshall, unmarshall } from '@aws-sdk/util-dynamodb';
import { type AwsConfig, AwsService } from './aws-service.ts';
import { checkDeadline } from './deadline.ts';
import { expressionsOf } from './dynamo-expressions.ts';
import { inParallel } from './in-parallel.ts';
import { checked, recordText, recordTooLarge, stamped } from './record-format.ts';
import {
  allPages,
  type Change,
  type Page,
  type PageQuery,
  type RecordKey,
  type RecordStore,
  type Stored,
  type UpdateOptions,
  type WriteOptions,
} from './record-store.ts';

/** DynamoDB answers in milliseconds, so a call that takes this long is better tried again. */
const REQUEST_MS = 5000;

type Item = Record<string, AttributeValue>;
type Write = 'PutItem' | 'UpdateItem' | 'DeleteItem';

interface Answer {
  Item?: Item;
  Items?: Item[];
  Attributes?: Item;
  LastEvaluatedKey?: Item;
}

const itemOf = (record: object): Item => marshall(record, { removeUndefinedValues: true });
const recordOf = <Value>(item: Item): Stored<Value> => checked(unmarshall(item));

/** Records in one DynamoDB table. */
export class DynamoStore implements RecordStore {
  readonly #table: string;
  readonly #dynamo: AwsService;

  constructor(table: string, config: AwsConfig) {
    this.#table = table;
    this.#dynamo = new AwsService('dynamodb', config, REQUEST_MS);
  }

  async get<Value>(key: RecordKey): Promise<Stored<Value> | undefined> {
    const { Item } = await this.#send('GetItem', { Key: itemOf(key), ConsistentRead: true });
    return Item && recordOf(Item);
  }

  async put(key: RecordKey, value: object, options: WriteOptions = {}): Promise<boolean> {
    const record = stamped({ key, value });
    recordText(record);
    return (await this.#write('PutItem', { Item: itemOf(record) }, options)) !== undefined;
  }

  async update<Value>(key: RecordKey, change: Change, options: UpdateOptions = {}): Promise<Stored<Value> | undefined> {
    const input = { Key: itemOf(key), ReturnValues: options.keyOnly ? 'NONE' : 'ALL_NEW' };
    const answer = await this.#write('UpdateItem', input, options, change);
    return answer && (answer.Attributes ? recordOf(answer.Attributes) : checked(stamped({ key, value: {} })));
  }

  async delete(key: RecordKey, options: WriteOptions = {}): Promise<boolean> {
    return (await this.#write('DeleteItem', { Key: itemOf(key) }, options)) !== undefined;
  }

  async page<Value>(pk: string, { prefix, descending, limit, after }: PageQuery = {}): Promise<Page<Value>> {
    const { Items = [], LastEvaluatedKey } = await this.#send('Query', {
      KeyConditionExpression: prefix ? 'pk = :pk AND begins_with(sk, :prefix)' : 'pk = :pk',
      ExpressionAttributeValues: itemOf(prefix ? { ':pk': pk, ':prefix': prefix } : { ':pk': pk }),
      ExclusiveStartKey: after ? itemOf({ pk, sk: after }) : undefined,
      ScanIndexForward: !descending,
      Limit: limit,
      ConsistentRead: true,
    });
    return { records: Items.map((item) => recordOf<Value>(item)), next: LastEvaluatedKey?.sk.S };
  }

  all<Value>(pk: string, prefix?: string): Promise<Stored<Value>[]> {
    return allPages(this, pk, prefix);
  }

  /** Undefined when a condition does not hold. */
  async #write(
    action: Write,
    input: object,
    { first = [], when }: WriteOptions,
    change?: Change,
  ): Promise<Answer | undefined> {
    const { ExpressionAttributeValues: values, ...expressions } = expressionsOf(when, change);
    const whole = { ...input, ...expressions, ExpressionAttributeValues: values && itemOf(values) };
    await inParallel(first, ({ key, value }) => this.put(key, value));
    try {
      // Repeats, too, stop at the deadline.
      return await this.#send(action, whole, checkDeadline);
    } catch (error) {
      const { name, message } = error as Error;
      if (name === 'ConditionalCheckFailedException') return undefined;
      throw name === 'ValidationException' && /^Item size/.test(message) ? recordTooLarge() : error;
    }
  }

  async #send(action: Write | 'GetItem' | 'Query', input: object, beforeEachTry?: () => void): Promise<Answer> {
    const answer = await this.#dynamo.send({
      method: 'POST',
      path: '/',
      headers: { 'content-type': 'application/x-amz-json-1.0', 'x-amz-target': `DynamoDB_20120810.${action}` },
      body: JSON.stringify({ TableName: this.#table, ...input }),
      beforeEachTry,
    });
    return JSON.parse(new TextDecoder().decode(answer));
  }
}
