using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Api.Audit;
using HeatGraph.Api.Breakdowns;
using HeatGraph.Api.Contracts;
using HeatGraph.Api.Deliveries;
using HeatGraph.Api.Documents;
using HeatGraph.Api.Effects;
using HeatGraph.Api.Findings;
using HeatGraph.Api.Formulas;
using HeatGraph.Api.Imports;
using HeatGraph.Api.Indices;
using HeatGraph.Api.Looks;
using HeatGraph.Api.Networks;
using HeatGraph.Api.Prices;
using HeatGraph.Api.Proposals;
using HeatGraph.Api.Runs;
using HeatGraph.Api.Tariffs;
using HeatGraph.Api.Templates;
using HeatGraph.Api.Transport;
using HeatGraph.Operations;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HotChocolate.AspNetCore;
using HotChocolate.Execution;
using HotChocolate.Execution.Configuration;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace HeatGraph.Api;

/// <summary>Assembles the GraphQL schema from the feature folders.</summary>
internal static class Schema
{
    private static readonly Worded ExampleUnits = new(PriceUnit.Examples, PriceUnit.Examples, "EUR/MWh, ct/kWh, EUR/year, EUR/kW/year");

    public static void AddSchema(this IServiceCollection services, Settings settings, Store store) => services
        .AddHttpContextAccessor()
        .AddSingleton<Turns>()
        .AddGraphQLServer(maxAllowedRequestSize: Limits.BodyBytes, disableDefaultSecurity: true)
        .AddRoots()
        .AddScalars()
        .AddLimits()
        .AddTariffTypes()
        .AddPriceTypes()
        .AddIndexTypes()
        .AddNetworkTypes()
        .AddContractTypes()
        .AddOutlookTypes()
        .AddBreakdownTypes()
        .AddFindingTypes()
        .AddDocumentTypes()
        .AddDeliveryTypes()
        .AddInboxTypes()
        .AddEffectTypes()
        .AddDataLoader<ProposalFilesLoader>()
        .Expose<RunFailure>(type => type.ErrorsInPlaceOf(failure => failure.Problems))
        .AddGlobalObjectIdentification(options => options.MaxAllowedNodeBatchSize = Limits.PageSize)
        .AddParameterExpressionBuilder(_ => store)
        .AddParameterExpressionBuilder(context => RequestScope.Of(context).Caller)
        .AddParameterExpressionBuilder(context => RequestScope.Of(context).Links)
        .AddParameterExpressionBuilder(context => RequestScope.Of(context).Budget)
        .AddHttpRequestInterceptor(_ => new HttpScopeInterceptor(settings))
        .AddApplicationService<Settings>()
        .AddApplicationService<TokenReader>()
        .AddApplicationService<RateLimit>()
        .AddApplicationService<TimeProvider>()
        .AddSocketSessionInterceptor<Sockets>()
        .AddApplicationService<ILogger<ErrorFilter>>()
        .AddApplicationService<IHttpContextAccessor>()
        .AddErrorFilter<ErrorFilter>()
        .UseRequest(Errors.FilterEarlyRefusals, nameof(Errors.FilterEarlyRefusals), before: WellKnownRequestMiddleware.DocumentCacheMiddleware)
        .AddAdmission()
        .AddDiagnosticEventListener<OperationTracer>()
        .TryAddTypeInterceptor<WordedFields>()
        .TryAddTypeInterceptor<ReversibleLists>()
        .TryAddTypeInterceptor<Presentation>()
        .ModifyOptions(options =>
        {
            (options.RemoveUnreachableTypes, options.EnableSemanticIntrospection) = (true, false);

            // All services are singletons, so a scope for each resolver would only cost time.
            options.DefaultQueryDependencyInjectionScope = DependencyInjectionScope.Request;
        })
        .ModifyRequestOptions(options => options.ExecutionTimeout = TimeSpan.FromMinutes(10))
        .ModifyServerOptions(options =>
        {
            options.Batching = AllowedBatching.None;
            options.Sockets.MaxAllowedMessageSize = Limits.BodyBytes;
            options.Tool.ServeMode = ChilliCream.Nitro.App.ServeMode.Embedded;
            options.Tool.DisableTelemetry = true;
            options.Tool.Title = "HeatGraph";
        });

    private static IRequestExecutorBuilder AddRoots(this IRequestExecutorBuilder schema) => schema
        .AddQueryType(root => root.Description("What can be read. A field that cannot answer is null, with an error whose extensions.code says why."))
        .AddTypeExtension(typeof(NetworkQueries))
        .AddTypeExtension(typeof(DraftQueries))
        .AddTypeExtension(typeof(IndexQueries))
        .AddTypeExtension(typeof(FormulaQueries))
        .AddTypeExtension(typeof(ContractQueries))
        .AddTypeExtension(typeof(FeedQueries))
        .AddTypeExtension(typeof(FindingQueries))
        .AddTypeExtension(typeof(DocumentQueries))
        .AddTypeExtension(typeof(TemplateQueries))
        .AddTypeExtension(typeof(LookQueries))
        .AddTypeExtension(typeof(RunQueries))
        .AddTypeExtension(typeof(DeliveryQueries))
        .AddTypeExtension(typeof(ProposalQueries))
        .AddTypeExtension(typeof(AccessQueries))
        .AddTypeExtension(typeof(AuditQueries))
        .AddMutationType(root =>
            root.Description("What can be changed. Each mutation is one transaction, needs a token, and reports all errors at once."))
        .AddTypeExtension(typeof(ImportMutations))
        .AddTypeExtension(typeof(ProposalMutations))
        .AddTypeExtension(typeof(IndexMutations))
        .AddTypeExtension(typeof(NetworkMutations))
        .AddTypeExtension(typeof(ContractMutations))
        .AddTypeExtension(typeof(MoveMutations))
        .AddTypeExtension(typeof(TermsMutations))
        .AddTypeExtension(typeof(MeterMutations))
        .AddTypeExtension(typeof(ReadingMutations))
        .AddTypeExtension(typeof(FeedMutations))
        .AddTypeExtension(typeof(MeasurementMutations))
        .AddTypeExtension(typeof(FindingMutations))
        .AddTypeExtension(typeof(UndoMutations))
        .AddTypeExtension(typeof(WithdrawalMutations))
        .AddTypeExtension(typeof(ErasureMutations))
        .AddTypeExtension(typeof(DocumentMutations))
        .AddTypeExtension(typeof(TemplateMutations))
        .AddTypeExtension(typeof(LookMutations))
        .AddTypeExtension(typeof(RunMutations))
        .AddTypeExtension(typeof(DeliveryMutations))
        .AddSubscriptionType(root => root.Description("What can be followed, over server-sent events or a WebSocket."))
        .AddTypeExtension(typeof(PriceSubscriptions));

    private static IRequestExecutorBuilder AddScalars(this IRequestExecutorBuilder schema) => schema
        .AddType<ExactDecimal>()
        .BindRuntimeType<decimal, ExactDecimal>()
        .AddText<PriceUnit>("PriceUnit", new Message("SCALAR_UNIT", new { examples = ExampleUnits }), PriceUnit.TryParse)
        .AddText<IndexPeriod>("IndexPeriod", new Message("SCALAR_INDEX_PERIOD"), text => IndexPeriod.TryParse(text))
        .AddText<CalendarMonth>("Month", new Message("SCALAR_MONTH"), text => CalendarMonth.TryParse(text))
        .AddText<MonthDay>("MonthDay", new Message("SCALAR_MONTH_DAY"), text => MonthDay.TryParse(text))
        .AddUploadType()
        .Expose<Problem>(type => type.Name("UserError"))
        .AddObjectType<DateRange>(type =>
        {
            type.BindFieldsExplicitly();
            type.Field(range => range.From).Description("The first day.");
            type.Field(range => range.End).Name("to").Description("The last day, which counts; null where there is no end.");
        });

    private static IRequestExecutorBuilder AddText<T>(this IRequestExecutorBuilder schema, string name, Message expected, Func<string, object?> parse)
        where T : notnull =>
        schema.AddType(new TextScalar<T>(name, expected, parse)).BindRuntimeType<T, TextScalar<T>>();

    private static IRequestExecutorBuilder AddLimits(this IRequestExecutorBuilder schema) => schema
        .AddMaxExecutionDepthRule(Limits.Depth, skipIntrospectionFields: true)
        .ModifyParserOptions(options => options.MaxAllowedFields = int.MaxValue)
        .TryAddTypeInterceptor<CalculationCosts>()
        .AddCostAnalyzer()
        .ModifyCostOptions(options =>
        {
            options.MaxFieldCost = options.MaxTypeCost = Limits.Cost;
            options.MaxResponseSize = Limits.Values;
            options.DefaultListSize = Limits.AssumedListSize;
        })
        .ModifyPagingOptions(options =>
        {
            (options.DefaultPageSize, options.MaxPageSize) = (Limits.DefaultPageSize, Limits.PageSize);
            options.IncludeTotalCount = true;
        });

    /// <summary>A filter is not told whose request it is. That of a subscription is the one that opened its stream or socket.</summary>
    private sealed class ErrorFilter(IHttpContextAccessor requests, ILogger<ErrorFilter> log) : IErrorFilter
    {
        public IError OnError(IError error) => Errors.Translate(error, Readers.ReaderOf(requests.HttpContext), log);
    }
}
