package model;

import dev.assay.*;
import dev.assay.annotations.*;
import java.net.*;
import java.util.*;

@Parseable
public record Formats(
    @Email String email,
    @Url(query = Url.Query.TRIM, trailingSlash = Url.Slash.ALWAYS, publicOnly = true) String page,
    @Url(query = Url.Query.TRIM, trailingSlash = Url.Slash.TRIM, ports = 443) URI link,
    @Uuid(version = 4) String id,
    @Ip(version = 4, within = "private") String ip,
    @Cidr(canonicalize = true) String block,
    @Cidr(canonicalize = true, maxPrefix = 24) IpNetwork network,
    @Phone(plus = Phone.Plus.ALWAYS, countries = 49) String phone,
    @Hostname String host,
    @Numeric String digits,
    @Hex String hex,
    @Base64Text String base64,
    Optional<@JwtText String> token) {}
