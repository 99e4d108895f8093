import { BlockList, isIP } from 'node:net';

export type Refusal = 'link-local' | 'private';

export interface Reach {
  /** True on a station's own server, whose pager gateway may well be on the same network. */
  allowsPrivate: boolean;
}

function listOf(subnets: string): BlockList {
  const list = new BlockList();
  for (const [address, bits] of subnets.split(' ').map((subnet) => subnet.split('/'))) {
    if (isIP(address) === 6) list.addSubnet(address, Number(bits), 'ipv6');
    else {
      list.addSubnet(address, Number(bits), 'ipv4');
      // The list itself knows ::ffff:a.b.c.d. NAT64 and 6to4 also carry an IPv4 address inside an IPv6 one.
      const hex = Buffer.from(address.split('.').map(Number)).toString('hex');
      const groups = `${hex.slice(0, 4)}:${hex.slice(4)}`;
      list.addSubnet(`64:ff9b::${groups}`, 96 + Number(bits), 'ipv6');
      list.addSubnet(`2002:${groups}::`, 16 + Number(bits), 'ipv6');
    }
  }
  return list;
}

/** Link-local addresses, the clouds' other addresses for a machine's credentials, and those that name no one host. */
const NEVER = '169.254.0.0/16 fe80::/10 fd00:ec2::/32 100.100.100.200/32 0.0.0.0/8 ::/128 224.0.0.0/3 ff00::/8';
const PRIVATE =
  '10.0.0.0/8 172.16.0.0/12 192.168.0.0/16 127.0.0.0/8 100.64.0.0/10 192.0.0.0/24 198.18.0.0/15 ::/96 fc00::/7 fec0::/10 64:ff9b:1::/48';

/** Why nothing may be sent to an IP address. Undefined if it may. */
function refusalOf(address: string, { allowsPrivate }: Reach): Refusal | undefined {
  const [bare] = address.split('%');
  const family = isIP(bare) === 6 ? 'ipv6' : 'ipv4';
  if (isIP(bare) === 0 || listOf(NEVER).check(bare, family)) return 'link-local';
  return !allowsPrivate && listOf(PRIVATE).check(bare, family) ? 'private' : undefined;
}

/** One refused address spoils a name, since the connection may take any of them. */
export function refusalOfAny(addresses: readonly { address: string }[], reach: Reach): Refusal | undefined {
  return addresses.map(({ address }) => refusalOf(address, reach)).find(Boolean);
}

/** For a URL that gives an address outright, in any spelling. A name is judged when it is resolved. */
export function refusalOfUrl(url: string, reach: Reach): Refusal | undefined {
  const host = new URL(url).hostname.replace(/^\[|\]$/g, '');
  return isIP(host) ? refusalOf(host, reach) : undefined;
}
