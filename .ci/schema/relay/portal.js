// What a Relay front end would write. Its compiler accepts these only if the types are nodes and the lists are connections.
const { graphql } = require("relay-runtime");

exports.readings = graphql`
  fragment portalReadings on Meter
  @refetchable(queryName: "portalReadingsQuery")
  @argumentDefinitions(count: { type: "Int", defaultValue: 1 }, cursor: { type: "String" }) {
    readings(first: $count, after: $cursor) @connection(key: "portal_readings") { edges { node { on kwh } } }
  }
`;

exports.values = graphql`
  fragment portalValues on IndexSeries
  @refetchable(queryName: "portalValuesQuery")
  @argumentDefinitions(count: { type: "Int", defaultValue: 1 }, cursor: { type: "String" }) {
    values(last: $count, before: $cursor) @connection(key: "portal_values") { edges { node { period value } } }
  }
`;

exports.page = graphql`
  query portalQuery {
    contract(number: "M-0001") { prices { net } forecast { gross } meters { ...portalReadings } }
    index(key: "muster-gas") { series { ...portalValues } }
  }
`;
