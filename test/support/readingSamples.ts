// Texts that people want to read at a glance, at the length that they have in real life.
import { createHash } from 'node:crypto';
import { crc32, deflateRawSync, deflateSync } from 'node:zlib';

const noise = (seed: string, length: number) => createHash('shake256', { outputLength: length }).update(seed).digest();
const base64url = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const query = (parameters: Record<string, string>) =>
  Object.entries(parameters)
    .map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
    .join('&');

const signIn = `https://login.example.com/common/oauth2/v2.0/authorize?${query({
  client_id: '6731de76-14a6-49ae-97bc-6eba6914391e',
  response_type: 'code',
  redirect_uri: `https://app.example.org/auth/callback?${query({ next: '/orders?tab=open' })}`,
  scope: 'openid profile offline_access',
  state: base64url({ to: '/orders/42', nonce: 'k3Jx9' }),
  prompt: 'select_account',
})}`;

const presignedS3 = `https://reports.s3.eu-west-1.amazonaws.com/2024/Q1%20r%C3%A9sum%C3%A9.pdf?${query({
  'response-content-disposition': 'attachment; filename="Q1 report.pdf"',
  'X-Amz-Algorithm': 'AWS4-HMAC-SHA256',
  'X-Amz-Credential': 'AKIAIOSFODNN7EXAMPLE/20240315/eu-west-1/s3/aws4_request',
  'X-Amz-Date': '20240315T093000Z',
  'X-Amz-Expires': '3600',
  'X-Amz-Security-Token': noise('session', 600).toString('base64'),
  'X-Amz-SignedHeaders': 'host',
  'X-Amz-Signature': noise('signature', 32).toString('hex'),
})}`;

const AUTHN_REQUEST =
  '<samlp:AuthnRequest xmlns:samlp="urn:oasis:names:tc:SAML:2.0:protocol" ' +
  'xmlns:saml="urn:oasis:names:tc:SAML:2.0:assertion" ID="_8f2c41d7a9" Version="2.0" ' +
  'IssueInstant="2024-03-15T09:30:00Z" Destination="https://idp.example.com/saml2/sso" ' +
  'AssertionConsumerServiceURL="https://wiki.example.com/saml/acs">' +
  '<saml:Issuer>https://wiki.example.com/metadata</saml:Issuer>' +
  '<samlp:NameIDPolicy AllowCreate="true"/></samlp:AuthnRequest>';

const samlRedirect = `https://idp.example.com/saml2/sso?${query({
  SAMLRequest: deflateRawSync(AUTHN_REQUEST).toString('base64'),
  RelayState: '/pages/view?title=Release notes',
  SigAlg: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
  Signature: noise('saml', 256).toString('base64'),
})}`;

const kibana =
  'https://logs.example.com:5601/app/discover#/?_g=(filters:!(),refreshInterval:(pause:!t,value:60000),' +
  'time:(from:now-24h%2Fh,to:now))&_a=(columns:!(message,service.name,http.response.status_code),' +
  "filters:!(('$state':(store:appState),meta:(disabled:!f,key:service.name,negate:!f),query:(match_phrase:" +
  "(service.name:checkout)))),index:'logs-*',interval:auto,query:(language:kuery,query:'http.response.status_code" +
  "%20%3E%3D%20500%20and%20message:%22timed%20out%22'),sort:!(!('@timestamp',desc)))";

const tracking = `https://click.example.net/c/v2?${query({
  url: 'https://shop.example.net/sale/shoes?colour=navy blue&size=42',
  utm_source: 'newsletter',
  utm_medium: 'email',
  utm_campaign: 'Spring sale – 20% off',
  utm_content: 'hero/button',
  utm_term: 'running shoes',
  gclid: noise('gclid', 48).toString('base64url'),
  ts: '1710495000',
  ul: 'en-gb',
  sr: '1920x1080',
  ...Object.fromEntries(
    Array.from({ length: 50 }, (_, index) => [
      `cd${index + 1}`,
      ['returning', 'segment: sport & outdoor', noise(`cd${index}`, 6).toString('hex'), String(index), ''][index % 5],
    ]),
  ),
})}`;

const curl = [
  "curl 'https://shop.example.com/api/cart?lang=fr&from=%2Fsale%2Fshoes'",
  "-H 'accept: application/json'",
  "-H 'content-type: application/x-www-form-urlencoded'",
  `-b 'sid=${noise('sid', 12).toString('hex')}; prefs=${encodeURIComponent('{"currency":"EUR","theme":"dark"}')}; tz=Europe%2FParis'`,
  "-H 'referer: https://shop.example.com/sale?q=chaussures%20d%C3%A9t%C3%A9'",
  "--data-raw 'item=SKU-1042&quantity=2&note=Livrer+apr%C3%A8s+18h&email=zoe%2Bshop%40example.com'",
].join(' \\\n  ');

/** A grainy disc on a gradient. The grain keeps it from compressing, so it takes about 200 KB. */
function png(width: number, height: number): Buffer {
  const chunk = (type: string, data: Buffer) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  const header = Buffer.from([0, 0, width >> 8, width, 0, 0, height >> 8, height, 8, 2, 0, 0, 0]);
  const stride = 1 + width * 3;
  const lines = noise('grain', stride * height).map((grain, at) => {
    const [y, column] = [Math.floor(at / stride), (at % stride) - 1];
    if (column < 0) return 0;
    const isDisc = Math.hypot(column / 3 - width / 2, y - height / 2) < height / 4;
    return (isDisc ? [220, 170, 40] : [20 + y / 2, 70, 200 - y / 3])[column % 3] + (grain % 32);
  });
  const signature = Buffer.from('89504e470d0a1a0a', 'hex');
  return Buffer.concat([
    signature,
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(lines)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

export const PICTURE_SIZE = { width: 360, height: 220 };
const picture = `data:image/png;base64,${png(PICTURE_SIZE.width, PICTURE_SIZE.height).toString('base64')}`;

export const READING_SAMPLES = { signIn, presignedS3, samlRedirect, kibana, tracking, curl, picture };
