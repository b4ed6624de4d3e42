schema: ../../schema/schema.graphql
documents: ../../schema/operations/*.graphql
generates:
  generated/api.ts:
    plugins: [typescript, typescript-operations]
    config:
      strictScalars: true
      enumsAsTypes: true
      # A Decimal stays a string, so that no price passes through a binary float.
      scalars:
        DateTime: string
        Decimal: string
        IndexPeriod: string
        LocalDate: string
        Month: string
        MonthDay: string
        PriceUnit: string
        URI: string
        Upload: Blob
