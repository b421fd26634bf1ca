import { expect, test } from "vitest";
import { clientAddress } from "./client-address";
import { loggedPath } from "./observe-request";

test.each([
  ["192.0.2.1", "203.0.113.9", 0, "192.0.2.1"],
  ["192.0.2.1", "203.0.113.9, 198.51.100.7", 1, "198.51.100.7"],
  ["192.0.2.1", "203.0.113.9, 198.51.100.7:4711, 192.0.2.2", 2, "198.51.100.7"],
  ["192.0.2.1", undefined, 1, "192.0.2.1"],
  ["192.0.2.1", "nonsense", 1, "192.0.2.1"],
  ["::ffff:192.0.2.1", undefined, 0, "192.0.2.1"],
  ["2001:db8::5:6", undefined, 0, "2001:db8:0:0::"],
  ["::1", "[2001:DB8:1:2:3:4:5:6]:443", 1, "2001:db8:1:2::"],
])("from %s, forwarded for %s, behind %i proxies, the client is %s", (peer, forwarded, proxies, client) => {
  expect(clientAddress(peer, forwarded, proxies)).toBe(client);
});

test.each([
  "/d/TOKEN/download",
  "/invite/TOKEN",
  "/reset-password/TOKEN",
  "/api/templates/TOKEN/1/export",
  "/sign-in?next=/invite/TOKEN",
])("the log hides the token in %s", (address) => expect(loggedPath(address)).toMatch(/^\/(?!.*TOKEN)/));
