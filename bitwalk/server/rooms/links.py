"""The address at which others can reach this server. No outside host is ever asked."""

from ipaddress import ip_address
from urllib.parse import urlsplit

import ifaddr
from flask import current_app, request

EVERYWHERE = ("0.0.0.0", "::", "")

VIRTUAL = (
    "docker",
    "br-",
    "veth",
    "virbr",
    "vmnet",
    "vbox",
    "tun",
    "utun",
    "vethernet",
    "virtualbox",
)
"""How the interfaces of containers, virtual machines and VPNs are usually named."""


def lan_addresses() -> list[str]:
    """This machine's IPv4 addresses, the likeliest to be the classroom's network first."""
    found = [
        (adapter.nice_name.lower().startswith(VIRTUAL), not ip_address(each.ip).is_private, each.ip)
        for adapter in ifaddr.get_adapters()
        for each in adapter.ips
        if isinstance(each.ip, str)
        and not (is_loopback(each.ip) or ip_address(each.ip).is_link_local)
    ]
    return [address for *_, address in sorted(found)]


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback or ip_address(host).is_unspecified
    except ValueError:
        return host == "localhost"


def _host() -> str:
    """The one that the presenter's browser used, unless that works only on this machine."""
    used = urlsplit(request.host_url)
    if is_loopback(used.hostname or "") and current_app.config["HOST"] in EVERYWHERE:
        for address in lan_addresses():
            return f"{address}:{used.port or 80}"
    return used.netloc


def is_local_only() -> bool:
    return is_loopback(urlsplit(f"//{_host()}").hostname or "")


def link_to(code: str) -> str:
    return f"{request.scheme}://{_host()}{request.script_root}/r/{code}"
