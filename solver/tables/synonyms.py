"""What SAP, Dynamics, Odoo, Sage and their like call the columns, in English and Spanish.

Headers are written as `header_key` leaves them, by the name of their column. They count only where
a table has none of the column's own headers. Of several, the earliest counts.
"""

_SYNONYMS = {
    "order": "salesdocument salesdoc salesorder salesorderno salesordernumber salesorderid "
    "orderreference orderref ordernum ordernr ordercode sonumber sono soporderno documentno "
    "documentnumber docnum docno deliveryno deliverynumber shipmentno shipmentnumber shipmentid "
    "documentoventas documentoventa docventas docventa documentocomercial doccomercial "
    "pedidoventa pedidoventas pedidocliente referenciapedido refpedido codigopedido codpedido "
    "ordno customerorder nalbaran noalbaran numeroalbaran "
    "nropedido ordenventa nodocumento ndocumento numerodocumento numdocumento",
    "date": "confirmeddeliverydate promiseddeliverydate planneddeliverydate requesteddeliverydate "
    "reqdeliverydate reqdlvdt reqdelivdate delivdate deldate dlvdate dlvdt datedelivery "
    "confirmedreceiptdate requestedreceiptdate commitmentdate promiseddate promisedate "
    "reqdate docduedate requestdate needbydate "
    "requesteddate daterequested requireddate daterequired deliveryday "
    "fechaentregaconfirmada fechaentregaprometida fechaentregaplanificada fechaentregaprevista "
    "fechaentregarequerida fechaentregasolicitada fechapreferenteentrega fechaprefentrega "
    "feentrega fentrega fecentrega fechaentr fechanecesaria fechacompromiso diaentrega "
    "shipmentdate shipdate shippingdate requestedshipdate confirmedshipdate despatchdate "
    "goodsissuedate plannedgoodsissuedate fechasalidamercancias "
    "dispatchdate scheduleddate expecteddate fechaenvio fechaexpedicion fechaprevista "
    "fechaprogramada fechaservicio stockdate fechastock asofdate keydate",
    "zone": "transportationzone transportzone transpzone shippingzone freightzone destinationzone "
    "zonecode zonatransporte zonaenvio zonadestino zonareparto codigozona codzona shipto "
    "destination destino",
    "customer": "soldtoparty soldto selltocustomerno selltocustomername customerno customernumber "
    "customercode customeraccount cardcode solicitante codigocliente codcliente idcliente "
    "nocliente ncliente numerocliente cuentacliente",
    "item": "material materialnumber materialno materialcode matnr stockcode partnumber partno "
    "productnumber productno articlenumber articleno skucode internalreference defaultcode "
    "orderlinesproduct orderlineproduct productvariant numeromaterial nomaterial codigomaterial "
    "codproducto idproducto noproducto nproducto numeroproducto noarticulo narticulo "
    "numeroarticulo referenciainterna refarticulo lineaspedidoproducto",
    "quantity": "outstandingquantity outstandingqty openquantity openqty remainingquantity "
    "remainingqty qtyoutstanding quantityoutstanding cantidadpendiente cantpendiente ctdpendiente "
    "unidadespendientes orderquantity orderqty orderedquantity orderedqty quantityordered "
    "qtyordered qtyorder deliveryquantity deliveryqty productuomqty orderlinesquantity "
    "orderlinequantity cantidadpedido cantidadpedida ctdpedido ctdpedida cantpedida "
    "unidadespedidas cantidadentrega lineaspedidocantidad unrestricted unrestricteduse "
    "unrestrictedstock unrestrictedusestock onhand onhandquantity onhandqty quantityonhand "
    "qtyonhand stockonhand quantityinstock qtyinstock instock physicalinventory inventory "
    "stocklevel stockquantity stockqty libreutilizacion libreutiliz stocklibreutilizacion "
    "cantidadamano cantidadenmano amano inventariofisico inventario existencia stockactual "
    "soh qoh closingstock physicalstock currentstock stockfisico stockreal "
    "unidadsaldo availablephysical availablequantity availableqty quantityavailable qtyavailable "
    "availablestock freestock available cantidaddisponible stockdisponible disponible ctd "
    "pieces pcs piezas sumquantity sumqty sumunits sumstock sumonhand sumacantidad sumaunidades "
    "sumauds sumastock sumaexistencias",
    "warehouse": "warehousecode warehouseno wh whs whse whsecode whscode plant plnt werks "
    "deliveringplant locationcode shippingpoint shipfrom distributioncenter distributioncentre dc "
    "codigoalmacen codalmacen centro centrosuministrador centrodistribucion puestoexpedicion "
    "bodega deposito",
    "cost": "freightcost freightrate freight shippingcost tripcost costpertrip costpertruck "
    "priceperload transportprice transportrate rate flete portes porte costeenvio costeviaje "
    "precioviaje preciotransporte sumcost sumacoste",
    "delay": "transittime transittimedays daysintransit transit leadtimedays leaddays "
    "shippingtime transportdays deliverydays tiempotransito diasentransito transito "
    "traveldays diastransporte diasviaje tiempoenvio diasentrega",
    "price": "standardprice stdprice standardcost stdcost costprice movingaverageprice "
    "movingprice movavgprice averagecost purchaseprice lastdirectcost precioestandar "
    "costeestandar costoestandar costounitario preciocoste preciocosto preciomediovariable "
    "preciomedio costemedio preciocompra",
    "name": "materialdescription textobrevematerial",
}
# These often mean something else, so they only fill a column that a table cannot do without.
_VAGUE = {
    "order": "so albaran delivery shipment document documento entrega no number numero reference "
    "referencia id",
    "date": "duedate eta delivery entrega",
    "zone": "shiptocode shiptoparty shiptocity route ruta region province provincia city ciudad "
    "poblacion area destinatario destinatariomercancias dest to hasta",
    "item": "part no code codigo reference referencia ref",
    "quantity": "balance saldo",
    "warehouse": "site location storagelocation sloc origin source sitio ubicacion origen "
    "delegacion from desde",
    "cost": "amount importe",
    "price": "cost coste costo listprice salesprice precioventa",
}
# In other tables these mean something else, such as the day that a lot came in.
_BY_TABLE = {
    ("receipts", "date"): "arrivaldate expectedarrival expectedreceiptdate receiptdate arrival due "
    "expected fecharecepcion fecharecepcionesperada fechallegada fechaentrada llegada",
    ("stock", "price"): "cost coste costo",
}

SYNONYMS_BY_TABLE = {key: tuple(headers.split()) for key, headers in _BY_TABLE.items()}
SYNONYMS = {name: tuple(headers.split()) for name, headers in _SYNONYMS.items()}
VAGUE_SYNONYMS = {name: tuple(headers.split()) for name, headers in _VAGUE.items()}
