// Stands in for node:child_process among the queries. commander loads that module, and with it all of Node's
// networking, for subcommands that are programs of their own. We have none.
export {};
